package org.stiefelexplorer.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.relaxation.SolverSettings;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.rounding.SchemeNames;
import picocli.CommandLine;

/** The flags that become {@link RunSettings}. Those that are not given keep the values of the settings underneath. */
final class RunFlags {
    static final RunSettings DEFAULTS = new RunSettings(Scheme.PAPER, 100, 1);

    @CommandLine.Option(
            names = "--schemes",
            paramLabel = "LIST",
            description =
                    "all, none, or some of relax-and-project, leading-eigenvector, grothendieck, deflation, uniform, polished, greedy and local-search, with commas between. Default: the first five.")
    private @Nullable String schemes;

    @CommandLine.Option(
            names = "--scheme",
            paramLabel = "\"NAME: RECIPE\"",
            description =
                    "One more scheme, built from the choices start=gaussian|signs|uniform, power=NUMBER, keep=K, project=polar|gram-schmidt and steps=K, as in \"mine: power=4 steps=3\". It can be repeated.")
    private List<String> built = new ArrayList<>();

    @CommandLine.Option(names = "--samples", paramLabel = "N", description = "Samples for each scheme. Default: 100.")
    private @Nullable Integer samples;

    @CommandLine.Option(
            names = "--seed",
            paramLabel = "S",
            description = "The seed of the samples, and of generated instances. Default: 1.")
    private @Nullable Long seed;

    @CommandLine.Option(
            names = "--tolerance",
            paramLabel = "GAP",
            description = "The relative gap that counts as optimal. Default: 1e-6.")
    private @Nullable Double tolerance;

    @CommandLine.Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop each solve after this long, and go on with the bounds reached.")
    private @Nullable Double timeLimit;

    @CommandLine.Option(
            names = "--solver-w",
            description = "For the tight instance, round the solver's W instead of the constructed one.")
    private boolean solverW;

    @CommandLine.Option(names = "--keep", paramLabel = "K", description = "Round only the K leading factors of W.")
    private @Nullable Integer keep;

    RunSettings over(RunSettings base) {
        return over(base, List.of());
    }

    /** With further schemes from other flags. One that is given takes the place of a saved one of its name. */
    RunSettings over(RunSettings base, List<Heuristic> further) {
        List<Heuristic> given = Stream.concat(built.stream().map(BuiltScheme::parse), further.stream())
                .toList();
        SchemeNames.requireDistinct(given);
        List<Heuristic> named =
                Stream.concat(given.stream(), base.ownSchemes().stream()).toList();
        Stream<Heuristic> listed = (schemes == null ? base.heuristics() : SchemeNames.parseList(schemes, named))
                .stream()
                        .filter(scheme ->
                                given.stream().noneMatch(other -> other.id().equalsIgnoreCase(scheme.id())));
        SolverSettings solver = new SolverSettings(
                tolerance == null ? base.solver().tolerance() : tolerance,
                timeLimit == null ? base.solver().timeLimit() : timeLimit);
        return new RunSettings(
                List.of(),
                samples == null ? base.samples() : samples,
                seed(base),
                solver,
                base.useConstruction() && !solverW,
                keep == null ? base.keptFactors() : keep,
                Stream.concat(listed, given.stream()).toList());
    }

    long seed(RunSettings base) {
        return seed == null ? base.seed() : seed;
    }

    /** Refuses a scheme that was asked for by name and is not offered for binary problems. */
    void requireOfferedForSigns() {
        if (schemes != null) {
            List<String> named =
                    Stream.of(schemes.split(",", -1)).map(String::strip).toList();
            Stream.of(Scheme.values())
                    .filter(scheme -> !scheme.takesSigns() && named.contains(scheme.id()))
                    .findFirst()
                    .ifPresent(scheme -> {
                        throw new InputException("The scheme " + scheme.id()
                                + " is not offered for binary problems and graphs. They take "
                                + Stream.of(Scheme.values())
                                        .filter(Scheme::takesSigns)
                                        .map(Scheme::id)
                                        .collect(joining(", "))
                                + ".");
                    });
        }
    }
}
