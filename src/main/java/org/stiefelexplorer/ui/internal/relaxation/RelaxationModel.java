package org.stiefelexplorer.ui.internal.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.internal.shadow.Aim;
import org.stiefelexplorer.experiment.internal.shadow.Place;
import org.stiefelexplorer.experiment.internal.shadow.Plane;
import org.stiefelexplorer.experiment.internal.shadow.Sight;
import org.stiefelexplorer.experiment.internal.shadow.Survey;
import org.stiefelexplorer.experiment.internal.shadow.Tracer;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.Slot;
import org.stiefelexplorer.ui.kit.internal.instance.Choice;
import org.stiefelexplorer.ui.kit.internal.instance.InstanceModel;
import org.stiefelexplorer.ui.kit.internal.instance.RunRequest;

/** The instance's shadow, and the direction in which it is looked at. */
public final class RelaxationModel extends InstanceModel {
    /** The picture shows itself as it arrives, so it may take longer than other work that starts unasked. */
    private static final double PATIENCE_SECONDS = 10;

    private final Slot<Survey> survey = new Slot<>();
    private final Slot<Sight> sight = new Slot<>();
    private final BooleanProperty lines = new SimpleBooleanProperty();
    private final Lane aiming = newLane();
    private final Replay replay = new Replay(newLane(), this::settled, this::touched);
    private final Building building = new Building(newLane(), this::touched);
    private double direction = Plane.UP;

    /** Whether a direction is being solved. It is left to finish, or a steady drag would never see a result. */
    private boolean pending;

    public RelaxationModel(Desk desk) {
        super(desk, Examples.ALL);
        remember(this::direction, this::setDirection);
        remember(lines);
        remember(building::settings, building::set);
        rememberPlace(building.step());
        rememberResults(survey);
        survey.current().subscribe((before, now) -> now.ifPresentOrElse(this::surveyed, sight::clear));
        aiming.busy().subscribe(busy -> pending &= busy);
    }

    Slot<Sight> sight() {
        return sight;
    }

    /** The sight, once it is that of the direction that is set. */
    Optional<Sight> settled() {
        return sight.get().filter(now -> now.aim().degrees() == direction);
    }

    BooleanProperty lines() {
        return lines;
    }

    Replay replay() {
        return replay;
    }

    Building building() {
        return building;
    }

    /** In degrees from the axis C toward A. */
    double direction() {
        return direction;
    }

    void setDirection(double degrees) {
        if (Place.normalised(degrees) != direction) {
            direction = Place.normalised(degrees);
            replay.end();
            aim();
            touched();
        }
    }

    /** The instance that an aim solved, unless that is the workspace's. */
    Optional<Choice> ownChoice(Aim aim) {
        if (!aim.isUpright()) {
            return Optional.of(new Choice.Given(Loaded.unsaved(aim.run().instance())));
        }
        return Optional.of(shown()).filter(choice -> !isFollowing());
    }

    private void surveyed(Survey next) {
        Aim aim = sight.get()
                .filter(now -> now.survey().plane().equals(next.plane()))
                .map(Sight::aim)
                .orElse(next.upright());
        sight.set(Sight.of(next, aim));
        aim();
    }

    /** Solves the direction that is set, unless it is on show or another is still being solved. */
    private void aim() {
        if (survey.get().isEmpty() || settled().isPresent()) {
            replay.resume();
            return;
        }
        Survey known = survey.get().get();
        double degrees = direction;
        if (degrees == Plane.UP) {
            aiming.abandon();
            aimed(known.plane(), known.upright());
        } else if (!pending) {
            pending = true;
            aiming.compute(
                    "Turning the objective", () -> Aim.at(known.plane(), degrees), aim -> aimed(known.plane(), aim));
        }
    }

    private void aimed(Plane plane, Aim aim) {
        pending = false;
        survey.get().filter(now -> now.plane().equals(plane)).ifPresent(now -> sight.set(Sight.of(now, aim)));
        aim();
    }

    @Override
    protected void instanceChanged() {
        direction = Plane.UP;
        aiming.abandon();
        replay.end();
        survey.clear();
    }

    @Override
    protected Optional<String> refusal(Shape shape) {
        long size = shape.binary() ? shape.m() : (long) shape.n() * shape.m();
        return size <= Plane.LARGEST_DIMENSION
                ? Optional.empty()
                : Optional.of("Your instance has " + Numbers.count(size) + " unknowns, and a shadow takes at most "
                        + Numbers.count(Plane.LARGEST_DIMENSION) + ".");
    }

    @Override
    public Optional<Run> currentRun() {
        return survey.get().map(now -> now.upright().run());
    }

    private RunRequest request() {
        return request(List.of(Aim.SCHEME), Aim.SAMPLES);
    }

    @Override
    protected double forecastSeconds() {
        return request().forecastSeconds() + Tracer.seconds(request().shape(), Tracer.DIRECTIONS);
    }

    @Override
    protected double patienceSeconds() {
        return PATIENCE_SECONDS;
    }

    @Override
    protected void compute() {
        RunRequest request = request();
        lane.<Survey>start(
                "Relaxation",
                reporter -> {
                    Plane.requireSize(request.instance());
                    Run run = request.run(reporter);
                    Work.checkpoint();
                    reporter.publish(Survey.take(run, Plane.of(run.relaxation()), Tracer.DIRECTIONS, soFar -> {
                        int done = soFar.shadow().supports().size();
                        reporter.progress(
                                (double) done / soFar.wanted(),
                                "Tracing: " + done + " of " + soFar.wanted() + " directions");
                        if (reporter.isDue()) {
                            reporter.publish(soFar);
                        }
                    }));
                },
                survey::set);
        building.prepare();
    }

    @Override
    protected void reset() {
        showFirstExample();
        setDirection(Plane.UP);
        replay.end();
        lines.set(false);
        building.set(Building.Settings.OPENING);
        building.step().set(BuildingStep.STACK);
    }

    @Override
    protected void declare(Script script) {
        declareInstance(script);
        RelaxationScript.declare(script, this);
        RelaxationRecorder.declare(script, this);
    }

    @Override
    public List<String> command() {
        Run run = currentRun().orElseThrow(RelaxationModel::nothingYet);
        List<String> words = new ArrayList<>(List.of("shadow"));
        words.addAll(source().orElseThrow().requireArguments());
        if (words.contains("--family")) {
            words.addAll(List.of(
                    "--seed",
                    Long.toString(run.instance().recipe().orElseThrow().seed())));
        }
        return words;
    }
}
