package org.stiefelexplorer.cli;

import java.io.File;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.stiefelexplorer.files.Assets;
import org.stiefelexplorer.problem.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Parses a command line, runs it, and turns its outcome into an exit code. */
@Command(
        name = "stiefel-explorer",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Commands.Version.class,
        description = "Relax to a semidefinite program and round at random, from signs to orthonormal frames.",
        footer = {
            "",
            "With no command, or with a file alone, the window opens.",
            "Exit codes: 0 done; 2 bad usage, input or output; 3 stopped before the tolerance."
        })
public final class Commands {
    static final int DONE = 0;
    static final int STOPPED_EARLY = 3;

    /** The exit code for bad usage or input. */
    public static final int BAD_INPUT = 2;

    private static final List<String> NAMES =
            List.of("solve", "generate", "sweep", "shadow", "adversary", "tight", "guarantees", "convert");

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Stiefel Explorer " + Assets.version()};
        }
    }

    private Commands() {}

    /** Whether the arguments ask for the window: there are none, or one that is neither a command nor a mistyped one. */
    public static boolean asksForWindow(String... arguments) {
        return arguments.length == 0
                || (arguments.length == 1
                        && !arguments[0].startsWith("-")
                        && !NAMES.contains(arguments[0])
                        && (!arguments[0].matches("[a-z]+") || new File(arguments[0]).exists()));
    }

    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Commands());
        // Reading a command's flags from its annotations is slow, so only the one that is asked for is read.
        for (String name : arguments.length > 0 && NAMES.contains(arguments[0]) ? List.of(arguments[0]) : NAMES) {
            line.addSubcommand(named(name));
        }
        line.setOut(out).setErr(err).setExpandAtFiles(false).setUsageHelpWidth(100);
        line.setParameterExceptionHandler((problem, given) -> {
            err.println(problem.getMessage() + "\nSee "
                    + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
            return BAD_INPUT;
        });
        line.setExecutionExceptionHandler((problem, command, parsed) -> {
            if (!(problem instanceof InputException)) {
                throw problem;
            }
            err.println(printable(String.valueOf(problem.getMessage())));
            return BAD_INPUT;
        });
        try {
            int code = line.execute(arguments);
            Optional<String> failure = Plain.failure(out);
            failure.ifPresent(cause -> err.println("The output could not be written: " + cause + "."));
            return failure.isPresent() ? BAD_INPUT : code;
        } catch (OutOfMemoryError exhausted) {
            err.println("Too large for the memory limit. Start Java with more, as in java -Xmx4g.");
            return BAD_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static Subcommand named(String name) {
        return switch (name) {
            case "solve" -> new SolveCommand();
            case "generate" -> new GenerateCommand();
            case "sweep" -> new SweepCommand();
            case "shadow" -> new ShadowCommand();
            case "adversary" -> new AdversaryCommand();
            case "tight" -> new TightCommand();
            case "guarantees" -> new GuaranteesCommand();
            case "convert" -> new ConvertCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Without control characters, so that a name from a file cannot steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", "?");
    }
}
