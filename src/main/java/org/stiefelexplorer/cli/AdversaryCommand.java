package org.stiefelexplorer.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.Adversary;
import org.stiefelexplorer.experiment.AdversarySettings;
import org.stiefelexplorer.experiment.Verdict;
import org.stiefelexplorer.files.Exporter;
import org.stiefelexplorer.files.JsonOutput;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.SchemeNames;
import picocli.CommandLine;

@CommandLine.Command(
        name = "adversary",
        description = "Search for an instance on which a scheme, or the relaxation, does badly.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the required fields.
final class AdversaryCommand extends Subcommand {
    @CommandLine.Option(
            names = "--against",
            required = true,
            paramLabel = "SCHEME",
            description =
                    "The scheme whose mean ratio is to fall, or relaxation for the best known value over the bound.")
    private String against;

    @CommandLine.Option(
            names = "--scheme",
            paramLabel = "\"NAME: RECIPE\"",
            description = "A scheme built from a recipe, as in solve, which --against can name.")
    private List<String> built = new ArrayList<>();

    @CommandLine.Option(names = "--n", paramLabel = "N", description = "The number of rows, up to 30. Default: 4.")
    private int n = AdversarySettings.DEFAULT.n();

    @CommandLine.Option(names = "--m", paramLabel = "M", description = "The number of columns. Default: n.")
    private Optional<Integer> m = Optional.empty();

    @CommandLine.Option(names = "--rank", paramLabel = "P", description = "The number of columns of F. Default: 6.")
    private int rank = AdversarySettings.DEFAULT.rank();

    @CommandLine.Option(names = "--steps", paramLabel = "K", description = "How many changes to try. Default: 3000.")
    private int steps = AdversarySettings.DEFAULT.steps();

    @CommandLine.Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    private long seed = AdversarySettings.DEFAULT.seed();

    @CommandLine.Option(
            names = "--out",
            required = true,
            paramLabel = "FILE.json",
            description = "Where to write the instance that it finds.")
    private Path file;

    @CommandLine.Option(names = "--json", description = "Print JSON instead of a table.")
    private boolean json;

    @Override
    int run(Output output) {
        AdversarySettings settings = new AdversarySettings(target(), n, m.orElse(n), rank, steps, seed);
        Exporter.requireEnding(file, List.of("json"));
        Adversary.Find find = Adversary.search(settings, (done, soFar) -> {
            // The start is written at once, so that a bad place is refused before the search rather than after it.
            if (done == 0) {
                Exporter.instance(soFar.get().instance(), file, false);
            }
            output.progress(() -> "Step " + Numbers.count(done) + " of " + Numbers.count(steps) + ": "
                    + Numbers.ratio(soFar.get().ratio()));
        });
        Exporter.instance(find.instance(), file, false);
        if (json) {
            output.print(json(find));
        } else {
            print(find, output);
        }
        return Commands.DONE;
    }

    private Optional<Heuristic> target() {
        List<Heuristic> own = built.stream().<Heuristic>map(BuiltScheme::parse).toList();
        SchemeNames.requireDistinct(own);
        boolean isOwn = own.stream().anyMatch(scheme -> scheme.id().equals(against));
        warnIfGiven(Stream.of("--scheme").filter(flag -> !isOwn), "unless --against names it");
        return against.equals(AdversarySettings.RELAXATION) && !isOwn
                ? Optional.empty()
                : Optional.of(SchemeNames.byId(against, own));
    }

    private JsonOutput json(Adversary.Find find) {
        AdversarySettings settings = find.settings();
        return new JsonOutput()
                .with("against", settings.targetId())
                .with("n", settings.n())
                .with("m", settings.m())
                .with("p", settings.rank())
                .with("seed", settings.seed())
                .with("steps", find.steps())
                .with("kept", find.gains().size() - 1)
                .with("skipped", find.skipped())
                .with("typicalRatio", find.typicalRatio())
                .with("startRatio", find.startRatio())
                .with("ratio", find.ratio())
                .with("rank", Verdict.of(find.relaxation()).rank().orElseThrow())
                .with("file", file.toString());
    }

    private void print(Adversary.Find find, Output output) {
        AdversarySettings settings = find.settings();
        output.print("Lowering " + settings.measure() + " at n = " + settings.n() + ", m = " + settings.m() + ", p = "
                + settings.rank() + "\n");
        output.print(List.of(
                List.of("A typical random instance", Numbers.fixed(find.typicalRatio(), 4)),
                List.of("The worst of " + Adversary.STARTS, Numbers.fixed(find.startRatio(), 4)),
                List.of("After " + Numbers.count(find.steps(), "step"), Numbers.fixed(find.ratio(), 4))));
        output.print("\nWrote the instance to " + file);
    }
}
