package org.stiefelexplorer.cli;

import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Limits;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** What all commands share: their output, and the scope of threads that they compute in. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class Subcommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandSpec spec;

    @CommandLine.Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads to use. Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    /** Does the work, and returns the exit code. */
    abstract int run(Output output);

    /** Warns of those of the flags that were given, since they would otherwise be passed over in silence. */
    final void warnIfGiven(Stream<String> flags, String where) {
        flags.filter(spec.commandLine().getParseResult()::hasMatchedOption)
                .forEach(flag -> new Output(spec).warn(flag + " has no effect " + where + "."));
    }

    /** Warns of the flags for a generated instance that this family does not use. */
    final void warnIfUnusedBy(Family family) {
        warnIfGiven(Stream.of("--rank").filter(flag -> !family.usesRank()), "on the family " + family.id());
        warnIfGiven(Stream.of("--form").filter(flag -> family != Family.TIGHT), "on the family " + family.id());
    }

    @Override
    public final Integer call() {
        Limits.requireBetween("the number of threads", threads, 1, 1_024);
        return new Work(threads).run(() -> run(new Output(spec)));
    }
}
