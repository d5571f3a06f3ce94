package org.stiefelexplorer.ui.internal.relaxation;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.internal.shadow.Aim;
import org.stiefelexplorer.experiment.internal.shadow.Mixture;
import org.stiefelexplorer.experiment.internal.shadow.Plane;
import org.stiefelexplorer.experiment.internal.shadow.Survey;
import org.stiefelexplorer.experiment.internal.shadow.Tracer;
import org.stiefelexplorer.figures.internal.frame.Turns;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.Slot;

/** The two small frames that W is built from, and the step that the building has reached. */
final class Building {
    /** What undo covers. The share is V's, and counts only from the step that mixes. */
    record Settings(Matrix u, Matrix v, double share) {
        static final Settings OPENING = withRows(2);

        /** Two columns in the plane or in space. In the plane U is a rotation and V a reflection. */
        static Settings withRows(int n) {
            return n == 2
                    ? new Settings(turned(115), Turns.flipped(turned(35), 1), 0.5)
                    : new Settings(
                            Polar.ofColumns(Matrix.of(new double[] {-1, 2}, new double[] {3, -1}, new double[] {2, 3})),
                            Polar.ofColumns(Matrix.of(new double[] {3, 1}, new double[] {-2, 3}, new double[] {1, -2})),
                            0.5);
        }

        private static Matrix turned(double degrees) {
            return Turns.inPlane(Matrix.identity(2), Vectors.unit(2, 0), Vectors.unit(2, 1), Math.toRadians(degrees));
        }
    }

    private final Lane lane;
    private final Runnable changed;
    private final Slot<Survey> survey = new Slot<>();
    private final ObjectProperty<BuildingStep> step = new SimpleObjectProperty<>(BuildingStep.STACK);
    private Settings settings = Settings.OPENING;

    Building(Lane lane, Runnable changed) {
        this.lane = lane;
        this.changed = changed;
        step.subscribe(changed);
    }

    Settings settings() {
        return settings;
    }

    void set(Settings next) {
        boolean resized = next.u.rows() != rows();
        settings = next;
        if (resized) {
            survey.clear();
            lane.abandon();
            prepare();
        }
        changed.run();
    }

    int rows() {
        return settings.u.rows();
    }

    void setRows(int n) {
        if (n != rows()) {
            set(Settings.withRows(n));
        }
    }

    void setFrame(Matrix u) {
        set(new Settings(u, settings.v, settings.share));
    }

    /** Turns U anticlockwise about the third axis. */
    void turn(double degrees) {
        setFrame(Turns.inPlane(settings.u, Vectors.unit(rows(), 0), Vectors.unit(rows(), 1), Math.toRadians(degrees)));
    }

    void mirror() {
        setFrame(Turns.flipped(settings.u, 1));
    }

    /** Lets the other frame be turned. W stays as it is. */
    void swap() {
        set(new Settings(settings.v, settings.u, 1 - settings.share));
    }

    void setShare(double share) {
        set(new Settings(settings.u, settings.v, share));
    }

    ObjectProperty<BuildingStep> step() {
        return step;
    }

    /** The W on show. */
    Mixture mixture() {
        return new Mixture(settings.u, settings.v, step.get().reaches(BuildingStep.MIX) ? settings.share : 0);
    }

    /** The shadow of the small instance that goes with the frames' size. */
    Slot<Survey> survey() {
        return survey;
    }

    /** Starts on the shadow, unless it is there or on its way. */
    void prepare() {
        if (survey.get().isPresent() || lane.busy().get()) {
            return;
        }
        boolean flat = rows() == 2;
        lane.compute(
                "Building W",
                () -> {
                    Run run = Experiment.run(
                            flat ? Examples.twoEllipses() : Examples.IN_SPACE.generate(),
                            new RunSettings(List.of(Aim.SCHEME), 1, 1));
                    Work.checkpoint();
                    Plane plane =
                            flat ? Plane.of(run.relaxation(), Examples.twoEllipsesApart()) : Plane.of(run.relaxation());
                    return Survey.take(run, plane, Tracer.DIRECTIONS, soFar -> {});
                },
                survey::set);
    }

    /** ⟨A, W⟩. */
    Optional<Double> value() {
        return survey.get().map(now -> mixture().value(now.plane().instance().objective()));
    }
}
