package org.stiefelexplorer.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.stiefelexplorer.cli.internal.OperatingSystem;
import org.stiefelexplorer.experiment.AdversarySettings;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.experiment.Varied;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.problem.Dataset;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.relaxation.SolverSettings;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.OutsideFrames;

/** The command that repeats what is on screen. Every word is quoted as needed, so a name from a file stays text. */
public final class CommandText {
    /** The shell that the command is for. */
    public enum Shell {
        POSIX,
        POWERSHELL,
        /** Windows's Command Prompt, cmd.exe. */
        CMD;

        public static Shell ofThisSystem() {
            return OperatingSystem.current().shells().get(0);
        }
    }

    private CommandText() {}

    /** The arguments of solve that name a generated instance, whose seed is the run's. */
    public static List<String> source(Recipe recipe) {
        Family family = recipe.family();
        List<String> words = new ArrayList<>(List.of("--family", family.id()));
        add(words, family.usesN(), "--n", recipe.n());
        add(words, true, "--m", recipe.m());
        add(words, family.usesRank(), "--rank", recipe.rank());
        add(words, family == Family.TIGHT, "--form", recipe.form().id());
        return words;
    }

    /** The arguments of solve that name a file. Values are joined to their flags, so that none is taken for a flag. */
    public static List<String> source(Path file, Map<Option, String> options) {
        return Stream.concat(
                        Stream.of(file.toAbsolutePath().toString()),
                        new TreeMap<>(options)
                                .entrySet().stream().map(option -> flag(option.getKey(), option.getValue())))
                .toList();
    }

    private static String flag(Option option, String value) {
        return option != Option.STANDARDISE
                ? option.flag() + "=" + value
                : value.equals("yes") ? "--standardise" : "--no-standardise";
    }

    /** The arguments that named a table, changed to give these variables and this scale. None stay none. */
    public static List<String> source(List<String> arguments, Dataset table) {
        if (arguments.isEmpty()) {
            return arguments;
        }
        List<String> words = new ArrayList<>(arguments);
        words.removeIf(word -> word.matches("(?s)--((columns|ignore|m)=.*|(no-)?standardise)"));
        words.add(flag(Option.COLUMNS, String.join(",", table.variables())));
        // Only a saved instance can be standardised already.
        if (table.isStandardised() || words.stream().anyMatch(word -> word.endsWith(".json"))) {
            words.add(flag(Option.STANDARDISE, table.isStandardised() ? "yes" : "no"));
        }
        if (!table.isGrouped()) {
            words.add(flag(Option.M, Integer.toString(table.m())));
        }
        return words;
    }

    public static List<String> source(Sample sample) {
        return List.of("--sample", sample.file());
    }

    public static List<String> solve(List<String> source, Run run) {
        List<String> words = new ArrayList<>(List.of("solve"));
        words.addAll(source);
        addRun(words, run.settings(), run.heuristics());
        add(words, run.isTruncated(), "--keep", run.settings().keptFactors());
        if (run.instance().construction().isPresent() && !run.isConstructed()) {
            words.add("--solver-w");
        }
        return words;
    }

    /** Of a sweep over generated instances. */
    public static List<String> sweep(Sweep sweep) {
        SweepSettings settings = sweep.settings();
        Family family = settings.family();
        List<String> source = new ArrayList<>(List.of("--family", family.id()));
        add(source, family.usesN() && settings.varied() != Varied.N, "--n", settings.n());
        add(
                source,
                true,
                "--m",
                settings.columns().stream().map(Object::toString).collect(joining(",")));
        add(source, family.usesRank() && settings.varied() != Varied.RANK, "--rank", settings.rank());
        add(source, true, "--instances", settings.instances());
        return sweep(source, settings);
    }

    /** With the arguments that name its instances. */
    public static List<String> sweep(List<String> source, SweepSettings settings) {
        List<String> words = new ArrayList<>(List.of("sweep"));
        words.addAll(source);
        boolean named = settings.varied() != Varied.M;
        add(words, named, "--vary", settings.varied().id());
        add(
                words,
                named,
                "--values",
                settings.values().stream().map(Varied::text).collect(joining(",")));
        addRun(words, settings.run(), settings.heuristics());
        add(words, settings.run().keptFactors() > 0, "--keep", settings.run().keptFactors());
        if (!settings.run().useConstruction()) {
            words.add("--solver-w");
        }
        return words;
    }

    /** It writes its find to found.json. */
    public static List<String> adversary(AdversarySettings settings) {
        List<String> words = new ArrayList<>(List.of("adversary", "--against=" + settings.targetId()));
        settings.against().ifPresent(scheme -> words.addAll(definition(scheme)));
        add(words, true, "--n", settings.n());
        add(words, true, "--m", settings.m());
        add(words, true, "--rank", settings.rank());
        add(words, true, "--steps", settings.steps());
        add(words, true, "--seed", settings.seed());
        add(words, true, "--out", "found.json");
        return words;
    }

    /** The flag that defines a scheme, unless its name is enough: it is built in, or is in the experiment's file. */
    private static List<String> definition(Heuristic scheme) {
        if (scheme instanceof BuiltScheme built) {
            return List.of("--scheme=" + built.text());
        }
        return scheme instanceof OutsideFrames outside
                ? outside.file().map(file -> "--frames=" + scheme.id() + "=" + file).stream()
                        .toList()
                : List.of();
    }

    private static void addRun(List<String> words, RunSettings settings, List<Heuristic> schemes) {
        String named = schemes.stream()
                .filter(scheme -> definition(scheme).isEmpty())
                .map(Heuristic::id)
                .collect(joining(","));
        add(words, true, "--schemes", named.isEmpty() ? "none" : named);
        schemes.forEach(scheme -> words.addAll(definition(scheme)));
        add(words, true, "--samples", settings.samples());
        add(words, true, "--seed", settings.seed());
        add(
                words,
                settings.solver().tolerance() != SolverSettings.DEFAULT.tolerance(),
                "--tolerance",
                settings.solver().tolerance());
        add(
                words,
                Double.isFinite(settings.solver().timeLimit()),
                "--time-limit",
                settings.solver().timeLimit());
    }

    private static void add(List<String> words, boolean needed, String flag, Object value) {
        if (needed) {
            words.add(flag);
            words.add(value.toString());
        }
    }

    /** The whole line. */
    public static String line(List<String> arguments, Shell shell) {
        return "java -jar stiefel-explorer.jar "
                + arguments.stream().map(word -> quoted(word, shell)).collect(joining(" "));
    }

    private static String quoted(String word, Shell shell) {
        if (word.matches(shell == Shell.POSIX ? "[\\w./,-][\\w./=,-]*" : "[\\w-]+")) {
            return word;
        }
        return switch (shell) {
            case POSIX -> "'" + word.replace("'", "'\\''") + "'";
            // PowerShell also ends a string at a typographic single quote.
            case POWERSHELL -> "'" + word.replaceAll("['‘’‚‛]", "$0$0") + "'";
            case CMD -> quotedForCmd(word);
        };
    }

    /** A word is read twice: by cmd.exe, and then by Java, for which a backslash counts only before a quote. */
    private static String quotedForCmd(String word) {
        if (word.contains("\n") || word.contains("\r")) {
            throw new InputException(
                    "Command Prompt cannot take a name that has a line break. Copy the command for PowerShell.");
        }
        String forJava = "\"" + word.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceAll("(\\\\+)\\z", "$1$1") + "\"";
        // Quotes do not stop cmd.exe from putting in variables, and carets count only outside quotes.
        return word.matches("(?s).*[\"%!$].*") ? forJava.replaceAll("[\"%!^&|<>()]", "^$0") : forJava;
    }
}
