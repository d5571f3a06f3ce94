package org.stiefelexplorer.cli;

import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.problem.Family;
import picocli.CommandLine;

@CommandLine.Command(
        name = "generate",
        description = "Generate an instance, and write it to a file.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the required fields.
final class GenerateCommand extends Subcommand {
    @CommandLine.Parameters(
            paramLabel = "FAMILY",
            description =
                    "low-rank, heterogeneous-pca, pca, indefinite, uniform-worst-case, tight, random-graph, planted-cut, cycle or complete.")
    private String family;

    @CommandLine.Option(
            names = "--m",
            paramLabel = "M",
            description =
                    "The number of columns of the frame, or of a graph's nodes. Default: 15; 4 for tight; 20 for a graph.")
    private @Nullable Integer m;

    @CommandLine.Mixin
    private RecipeFlags recipeFlags = new RecipeFlags();

    @CommandLine.Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    private long seed = 1;

    @CommandLine.Mixin
    private TargetFlags target = new TargetFlags();

    @Override
    int run(Output output) {
        warnIfUnusedBy(Family.byId(family));
        return target.write(
                () -> recipeFlags.recipe(Family.byId(family), m, seed).generate(), output);
    }
}
