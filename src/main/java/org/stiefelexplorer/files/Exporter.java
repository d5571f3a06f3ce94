package org.stiefelexplorer.files;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.figures.internal.answer.Names;
import org.stiefelexplorer.files.internal.arrays.NumberArray;
import org.stiefelexplorer.files.internal.own.OwnFormat;
import org.stiefelexplorer.files.internal.writing.ArrayWriter;
import org.stiefelexplorer.files.internal.writing.CsvText;
import org.stiefelexplorer.files.internal.writing.SdpaWriter;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Svg;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.LeastSquares;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.LinearProblem;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.relaxation.Relaxation;

/** The one path by which instances, experiments, matrices and figures become files. A name's ending chooses the format. */
public final class Exporter {
    /** The endings that a matrix can be written with. */
    public static final List<String> MATRIX_ENDINGS = List.of("csv", "npy", "mat", "mtx");

    /** The endings that an instance can be written with. */
    public static final List<String> INSTANCE_ENDINGS = List.of("json", "csv", "npy", "mat", "mtx", "dat-s");

    private static final String NO_FACTOR = "This instance did not come as a factor F, so there is none to write.";

    private Exporter() {}

    /** The name's ending, which must be one of these. */
    public static String requireEnding(Path file, List<String> endings) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return endings.stream()
                .filter(ending -> name.endsWith("." + ending))
                .findFirst()
                .orElseThrow(() -> new InputException("Cannot tell the format of " + file + ". End its name with ."
                        + String.join(", .", endings) + "."));
    }

    /**
     * Writes an instance. The matrix formats hold A, Q or a graph's adjacency matrix. A problem with a linear
     * term consists of several matrices, which only .mat can hold.
     *
     * @param asFactor whether they should hold the factor F instead of A
     * @return what the file holds, in words
     */
    public static String instance(Instance instance, Path file, boolean asFactor) {
        String ending = requireEnding(file, INSTANCE_ENDINGS);
        Objective objective = instance.objective();
        if (ending.equals("json")) {
            AtomicFile.writeText(file, OwnFormat.of(instance)::write);
            return "the instance";
        }
        if (ending.equals("dat-s")) {
            AtomicFile.writeText(file, out -> SdpaWriter.write(objective, out));
            return "the relaxation in SDPA's format";
        }
        if (instance.linear().isPresent()) {
            return linear(instance.linear().get(), file, asFactor);
        }
        if (asFactor && !(objective instanceof FactoredObjective)) {
            throw new InputException(NO_FACTOR);
        }
        if (instance.isBinary()) {
            Optional<Graph> graph = instance.graph();
            write(
                    file,
                    Map.of(
                            graph.isPresent() ? "adjacency" : "Q",
                            graph.map(Exporter::adjacency).orElseGet(objective::toMatrix)));
            return graph.isPresent()
                    ? "the adjacency matrix (read it with --as graph)"
                    : "Q (read it with --as binary)";
        }
        if (!asFactor && objective instanceof FactoredObjective && objective.dimension() > Limits.DENSE_SIDE) {
            throw new InputException(
                    "Too large: A has " + objective.dimension() + " rows, and the limit for a full matrix is "
                            + Limits.DENSE_SIDE + ". Write its factor with --factor, or the instance as .json.");
        }
        Map<String, Matrix> variables = new LinkedHashMap<>();
        variables.put(
                asFactor ? "F" : "A",
                asFactor ? ((FactoredObjective) objective).columns().transpose() : objective.toMatrix());
        variables.put("n", Matrix.diagonal(instance.n()));
        variables.put("m", Matrix.diagonal(instance.m()));
        write(file, variables);
        return (asFactor ? "F" : "A")
                + (ending.equals("mat")
                        ? ", n and m"
                        : " (read it with " + (asFactor ? "--as factor " : "") + "--m " + instance.m() + ")");
    }

    private static String linear(LinearProblem problem, Path file, boolean asFactor) {
        Map<String, Matrix> variables = new LinkedHashMap<>();
        Optional<LeastSquares> fit = problem.leastSquares();
        if (asFactor && problem.quadratic() instanceof FactoredObjective factored) {
            variables.put("F", factored.columns().transpose());
        } else if (asFactor) {
            throw new InputException(NO_FACTOR);
        } else if (fit.isEmpty()) {
            variables.put("A", problem.quadratic().toMatrix());
        }
        fit.ifPresentOrElse(
                given -> {
                    variables.put("C", given.c());
                    variables.put("D", given.d());
                    given.e().ifPresent(e -> variables.put("E", e));
                },
                () -> variables.put("L", problem.linear()));
        String names = String.join(", ", variables.keySet()).replaceFirst(", (.)$", " and $1");
        if (!requireEnding(file, MATRIX_ENDINGS).equals("mat")) {
            throw new InputException("This problem consists of " + names + ", and " + file.getFileName()
                    + " could hold only one matrix. End its name with .mat or .json.");
        }
        write(file, variables);
        return names;
    }

    private static Matrix adjacency(Graph graph) {
        Matrix weights = NumberArray.allocate(graph.size(), graph.size());
        for (Graph.Edge edge : graph.edges()) {
            weights.set(edge.from(), edge.to(), edge.weight());
            weights.set(edge.to(), edge.from(), edge.weight());
        }
        return weights;
    }

    /** Writes a run, and where a graph's nodes were drawn, so that it reopens without solving. */
    public static void experiment(Run run, Optional<Matrix> places, Path file) {
        AtomicFile.writeText(file, OwnFormat.of(run, places)::write);
    }

    /** Writes a scheme's best frame Q, or its signs as one column. */
    public static void best(Run run, Samples samples, Path file) {
        write(file, Map.of("best", run.instance().stated().frame(samples.best())));
    }

    /** As {@link #best}, with the names of a table's variables and groups, or of a graph's nodes. An .npy file holds none. */
    public static void namedBest(Run run, Samples samples, Path file) {
        write(file, "best", run.instance().stated().frame(samples.best()), Names.ofFrame(run.instance()));
    }

    /** Writes the matrix B whose columns are vec(Bₖ), so that W = BBᵀ. */
    public static void factors(Relaxation relaxation, Path file) {
        write(file, Map.of("B", columns(relaxation.factors())));
    }

    /** As {@link #factors}, with names as {@link #namedBest} has them. */
    public static void namedFactors(Relaxation relaxation, Path file) {
        List<String> factors = IntStream.rangeClosed(1, relaxation.factors().count())
                .mapToObj(k -> "factor " + k)
                .toList();
        write(
                file,
                "B",
                columns(relaxation.factors()),
                Names.ofFrame(relaxation.instance())
                        // With a linear term the factors belong to the embedding, whose entries have no names.
                        .filter(names -> relaxation.instance().linear().isEmpty())
                        .map(names -> new Names(names.kind(), names.entries(), factors)));
    }

    private static Matrix columns(Factors factors) {
        Limits.requireMemory("W's factors as a matrix", 3.0 * factors.count() * factors.dimension());
        return factors.toMatrix().transpose();
    }

    private static void write(Path file, String variable, Matrix matrix, Optional<Names> named) {
        String ending = requireEnding(file, MATRIX_ENDINGS);
        if (named.isEmpty() || ending.equals("npy")) {
            write(file, Map.of(variable, matrix));
            return;
        }
        Names names = named.get();
        Map<String, List<String>> lists =
                new TreeMap<>(Map.of("rowNames", names.rows(), "columnNames", names.columns()));
        switch (ending) {
            case "csv" -> table(names.table(matrix), file);
            case "mtx" -> AtomicFile.writeText(file, out -> ArrayWriter.matrixMarket(matrix, lists, out));
            default -> AtomicFile.write(file, out -> ArrayWriter.mat(Map.of(variable, matrix), lists, out));
        }
    }

    /** Formats without names hold the first variable alone. */
    private static void write(Path file, Map<String, Matrix> variables) {
        Matrix first = variables.values().iterator().next();
        switch (requireEnding(file, MATRIX_ENDINGS)) {
            case "csv" -> AtomicFile.writeText(file, out -> CsvText.write(first, out));
            case "mtx" -> AtomicFile.writeText(file, out -> ArrayWriter.matrixMarket(first, Map.of(), out));
            case "npy" -> AtomicFile.write(file, out -> ArrayWriter.npy(first, out));
            default -> AtomicFile.write(file, out -> ArrayWriter.mat(variables, Map.of(), out));
        }
    }

    public static void table(Table table, Path file) {
        AtomicFile.writeText(file, out -> CsvText.write(table, out));
    }

    static void svg(Figure figure, Path file) {
        AtomicFile.writeText(file, out -> out.write(Svg.of(figure)));
    }
}
