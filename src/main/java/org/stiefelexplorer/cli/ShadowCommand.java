package org.stiefelexplorer.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.experiment.internal.shadow.Place;
import org.stiefelexplorer.experiment.internal.shadow.Plane;
import org.stiefelexplorer.experiment.internal.shadow.Shadow;
import org.stiefelexplorer.experiment.internal.shadow.Support;
import org.stiefelexplorer.experiment.internal.shadow.Tracer;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.JsonOutput;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.relaxation.Solver;
import picocli.CommandLine;

@CommandLine.Command(
        name = "shadow",
        description = "Trace the relaxation and the frames in the plane of <C, W> and <A, W>.",
        sortOptions = false)
final class ShadowCommand extends Subcommand {
    @CommandLine.Mixin
    private InstanceFlags source = new InstanceFlags();

    @CommandLine.Option(
            names = "--axis",
            paramLabel = "FILE",
            description = "The matrix C, as large as A. Default: from W*'s two leading eigenvectors.")
    private @Nullable Path axis;

    @CommandLine.Option(
            names = "--directions",
            paramLabel = "K",
            description = "Direction k has the angle 360 k/K degrees, from C toward A. Default: 72.")
    private int directions = Tracer.DIRECTIONS;

    @CommandLine.Option(names = "--seed", paramLabel = "S", description = "For --family. Default: 1.")
    private long seed = 1;

    @CommandLine.Option(names = "--json", description = "Print JSON instead of a table.")
    private boolean json;

    @CommandLine.Option(names = "--matrices", description = "With --json, also print C and each direction's frame.")
    private boolean matrices;

    @Override
    int run(Output output) {
        Tracer.requireCount(directions);
        warnIfGiven(Stream.of("--matrices").filter(flag -> !json), "without --json");
        source.check(this);
        Instance instance = source.open(seed, output).instance();
        Plane.requireSize(instance);
        Plane plane = axis == null
                ? new Tracer(Plane.of(Solver.solve(instance))).shadow().plane()
                : withAxis(axis, instance, output);
        Shadow shadow = Tracer.evenly(
                plane,
                directions,
                done -> output.progress(() -> "Tracing: " + done + " of " + directions + " directions"));
        if (json) {
            output.print(json(shadow));
        } else {
            print(shadow, output);
        }
        if (!shadow.isConverged()) {
            output.warn("Some directions stalled before the tolerance. Their bounds are valid.");
            return Commands.STOPPED_EARLY;
        }
        return Commands.DONE;
    }

    /** C is read as the matrix of an objective over the same frames or signs. */
    private static Plane withAxis(Path file, Instance instance, Output output) {
        Map<Option, String> options = Map.of(
                Option.AS,
                instance.isBinary() ? "binary" : "matrix",
                Option.M,
                Integer.toString(instance.stated().m()));
        Instance across = Importer.read(Source.of(file), options, output::warn).instance();
        return Plane.of(Solver.solve(instance), across);
    }

    private JsonOutput json(Shadow shadow) {
        Plane plane = shadow.plane();
        Instance instance = plane.instance();
        JsonOutput all = new JsonOutput()
                .with("name", instance.name())
                .with("n", instance.stated().n())
                .with("m", instance.stated().m())
                .with(
                        "directions",
                        shadow.supports().stream()
                                .map(support -> json(support, instance))
                                .toList());
        if (matrices) {
            all.with("axis", plane.axis());
            instance.linear().ifPresent(problem -> all.with("linearAxis", plane.linearAxis()));
        }
        return all;
    }

    private JsonOutput json(Support support, Instance instance) {
        JsonOutput direction = new JsonOutput()
                .with("angle", support.degrees())
                .with("bound", support.bound())
                .with("point", pair(support.edge()))
                .with("converged", support.converged())
                .with("framePoint", pair(support.frame().place()));
        Matrix frame = instance.stated().frame(support.frame().point());
        return matrices ? direction.with("frame", instance.isBinary() ? frame.vec() : frame) : direction;
    }

    private static double[] pair(Place place) {
        return new double[] {place.x(), place.y()};
    }

    private void print(Shadow shadow, Output output) {
        Instance instance = shadow.plane().instance();
        output.print("Instance    " + instance.name());
        output.print("Axis C      "
                + (axis != null
                        ? axis
                        : "from W*, scaled by "
                                + Numbers.significant(shadow.plane().width(), 2))
                + "\n");
        output.print(Stream.concat(
                        Stream.of(List.of("Angle", "Bound", "Best found", "Edge x", "Edge y")),
                        shadow.supports().stream()
                                .map(support -> List.of(
                                        Numbers.significant(support.degrees(), 6),
                                        Numbers.bound(support.bound()),
                                        Numbers.value(support.frame().place().dot(support.normal())),
                                        Numbers.significant(support.edge().x(), 4),
                                        Numbers.significant(support.edge().y(), 4))))
                .toList());
        output.print("\nEach bound on cos(angle) x + sin(angle) y is certified. A better "
                + (instance.isBinary() ? "choice of signs" : "frame") + " than the best found may exist."
                + (instance.leastSquares().isPresent() ? "\ny is minus the residual." : ""));
    }
}
