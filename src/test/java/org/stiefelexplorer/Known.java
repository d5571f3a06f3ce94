package org.stiefelexplorer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.BlockObjective;
import org.stiefelexplorer.problem.DenseObjective;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;

/**
 * An ordinary but ill-conditioned instance whose optimum is known without the solver: by Ky Fan's theorem for
 * A = D ⊗ C, where it is the sum of the products of the sorted eigenvalues, and by trying every cut for a graph.
 *
 * @param rounding how far forming A in floating point may have moved the optimum
 * @param exact whether the relaxation is known to be exact
 */
public record Known(Instance instance, double optimum, double rounding, boolean exact) {
    public static final List<String> KINDS = List.of(
            "harmonic",
            "halving",
            "turned",
            "steep",
            "steep-weighted",
            "steep-turned",
            "mixed-units",
            "penalised",
            "penalised-turned",
            "raised",
            "forced-together",
            "forced-apart");

    /** The kind cycles with the seed, and the shape is drawn. */
    public static Known of(int seed, int largestN, int largestSide) {
        Draws draws = new Draws(seed, 1);
        int n = 2 + draws.below(largestN - 1);
        int most = Math.min(n - 1, largestSide / n);
        return of(KINDS.get(seed % KINDS.size()), n, draws.below(3) == 0 ? most : 1 + draws.below(most), seed);
    }

    public static Known of(String kind, int n, int m, int seed) {
        Draws draws = new Draws(seed);
        String name = kind + " " + seed + " (" + n + "x" + m + ")";
        if (kind.startsWith("forced")) {
            return forced(name, 6 + n % 9, kind.equals("forced-apart") ? 1 : -1, draws);
        }
        double[] wishart = Eigen.valuesOf(draws.gaussians(2 * n, n).columnGram().scaled(0.5 / n));
        double large = Math.pow(10, 3 + draws.below(4));
        Matrix c = switch (kind) {
            case "steep", "steep-weighted", "steep-turned" ->
                Awkward.withSpectrum(n, i -> 1e5 * Math.pow(1e-8, (double) i / (n - 1)), draws);
            case "mixed-units" -> inMixedUnits(n, draws);
            case "penalised", "penalised-turned" ->
                Awkward.withSpectrum(n, i -> i == n - 1 ? -large : wishart[i], draws);
            case "raised" -> Awkward.withSpectrum(n, i -> large + wishart[i], draws);
            default -> Awkward.withSpectrum(n, i -> wishart[i], draws);
        };
        IntToDoubleFunction weight = switch (kind) {
            case "halving" -> j -> Math.pow(0.5, j);
            case "steep", "penalised", "raised" -> j -> 1;
            case "mixed-units" -> j -> m - j;
            default -> j -> 1.0 / (j + 1);
        };
        double[] spectrum = Eigen.valuesOf(c);
        return new Known(
                new Instance(name, "", weighted(c, m, weight, kind.endsWith("turned"), draws)),
                Vectors.sum(Vectors.generate(m, j -> weight.applyAsDouble(j) * spectrum[j])),
                1e-14 * n * m * weight.applyAsDouble(0) * c.maxAbs(),
                true);
    }

    /** The covariance of correlated measurements whose units span four orders of magnitude, and its variances eight. */
    public static Matrix inMixedUnits(int n, Draws draws) {
        Matrix table = draws.gaussians(3 * n, n).times(draws.gaussians(n, n));
        return table.transpose()
                .rowsScaled(Vectors.generate(n, i -> Math.pow(10, 4 * draws.uniform() - 2)))
                .rowGram();
    }

    private static Objective weighted(Matrix c, int m, IntToDoubleFunction weight, boolean turned, Draws draws) {
        if (!turned) {
            return new BlockObjective(IntStream.range(0, m)
                    .mapToObj(j -> new DenseObjective(c.scaled(weight.applyAsDouble(j)), 1))
                    .toList());
        }
        Matrix d = Awkward.withSpectrum(m, weight, draws);
        int n = c.rows();
        return new DenseObjective(
                Matrix.generate(n * m, n * m, (i, j) -> d.get(i / n, j / n) * c.get(i % n, j % n)), m);
    }

    /** Unit edges, and one or two so heavy that they decide their ends' sides. */
    private static Known forced(String name, int size, int sign, Draws draws) {
        List<Graph.Edge> edges = new ArrayList<>();
        int heavy = 1 + draws.below(2);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                if (i < 2 * heavy && j == i - 1 && j % 2 == 0) {
                    edges.add(new Graph.Edge(i, j, sign * Math.pow(10, 4 + draws.below(5))));
                } else if (draws.uniform() < 0.45 || j == i - 1) {
                    edges.add(new Graph.Edge(i, j, 1));
                }
            }
        }
        double best = IntStream.range(0, 1 << (size - 1))
                .mapToDouble(sides -> edges.stream()
                        .filter(edge -> (((sides >> edge.from()) ^ (sides >> edge.to())) & 1) == 1)
                        .mapToDouble(Graph.Edge::weight)
                        .sum())
                .max()
                .orElseThrow();
        return new Known(new Instance(name, "", BinaryObjective.of(Graph.numbered(size, edges))), best, 0, false);
    }
}
