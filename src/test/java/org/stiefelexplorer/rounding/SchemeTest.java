package org.stiefelexplorer.rounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stiefelexplorer.Awkward;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.DenseFactors;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.relaxation.Solver;
import org.stiefelexplorer.relaxation.SolverSettings;

class SchemeTest {
    /** The contracts hold for the built-in schemes, and for recipes that between them make every choice. */
    private static final List<Heuristic> ALL = Stream.<Heuristic>concat(
                    Stream.of(Scheme.values()),
                    Stream.of(
                                    "climbing: steps=2",
                                    "flat: start=signs power=0 project=gram-schmidt",
                                    "steep: power=50 keep=2 steps=1",
                                    "blind: start=uniform project=gram-schmidt steps=1")
                            .map(BuiltScheme::parse))
            .toList();

    private static final List<String> WITHOUT_GUARANTEE = List.of("leading-eigenvector", "flat", "steep", "blind");

    private static Samples samples(Instance instance, Scheme scheme, int count) {
        return Experiment.run(instance, new RunSettings(List.of(scheme), count, 1))
                .results()
                .get(0);
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void everyMeanReachesItsGuarantee(Family family) {
        for (int m : new int[] {2, 5}) {
            Run run = Experiment.run(Fixtures.generated(family, 5, m, 3), RunSettings.of(ALL, 300, 1));
            assertThat(run.results()).hasSize(family.isGraph() ? 9 : 12);
            for (Samples samples : run.results()) {
                assertThat(samples.guarantee().isPresent())
                        .isEqualTo(
                                !WITHOUT_GUARANTEE.contains(samples.heuristic().id()));
                assertThat(samples.meanRatio())
                        .as(samples.heuristic().id())
                        .isGreaterThanOrEqualTo(samples.guarantee().orElse(0) - 4 * samples.standardError() - 1e-6);
            }
        }
    }

    @Test
    void everyOutputIsAFrameAlsoFromRankDeficientSamples() {
        for (int seed = 0; seed < 4 * Awkward.KINDS.size(); seed++) {
            Instance instance = Awkward.instance(seed, 9);
            int m = instance.m();
            int dimension = instance.objective().dimension();
            // A W whose samples have one nonzero entry, and one whose samples have equal columns.
            double[] column = new Draws(seed).gaussians(dimension / m);
            for (Factors factors : List.of(
                    Solver.solve(instance, new SolverSettings(1e-3, 5), history -> {})
                            .factors(),
                    new DenseFactors(Matrix.of(Vectors.unit(dimension, 0))),
                    new DenseFactors(Matrix.of(Vectors.generate(dimension, i -> column[i % column.length]))))) {
                for (Heuristic scheme :
                        ALL.stream().filter(each -> each.supports(instance)).toList()) {
                    double[] point = scheme.prepare(instance, factors).draw(new Draws(seed));
                    double error = instance.isBinary()
                            ? Vectors.maxAbs(Vectors.map(point, sign -> Math.abs(sign) - 1))
                            : Matrix.split(point, m).rowGram().distanceFromIdentity();
                    assertThat(error).as(scheme.id() + " on " + instance.name()).isLessThan(1e-9);
                }
            }
        }
    }

    @Test
    void uniformSamplingAveragesTheTraceOverN() {
        for (Family family : List.of(Family.INDEFINITE, Family.UNIFORM_WORST_CASE)) {
            Run run = Experiment.run(
                    Fixtures.generated(family, 4, 3, 1), new RunSettings(List.of(Scheme.UNIFORM), 20_000, 1));
            Samples uniform = run.results().get(0);
            double error = uniform.standardError()
                    * (run.relaxation().upperBound() + run.instance().lifted().offset());
            assertThat(run.meanValue(uniform))
                    .isCloseTo(run.instance().objective().trace() / 4, within(4 * error));
        }
    }

    @ParameterizedTest
    @CsvSource({"8, 3, 5", "8, 7, 3", "90, 4, 80"})
    void deflationIsExactOnPcaAlsoWhereTheBlockRunsOut(int n, int m, int rank) {
        Objective factored = new Recipe(Family.PCA, n, m, rank, 1).generate().objective();
        double best = Arrays.stream(Eigen.valuesOf(factored.diagonalBlock(0).toMatrix()))
                .limit(m)
                .sum();
        for (Objective objective : List.of(factored, Objective.ofMatrix(factored.toMatrix(), m))) {
            Sampler sampler =
                    Scheme.DEFLATION.prepare(new Instance("", "", objective), new DenseFactors(new Matrix(1, n * m)));
            assertThat(objective.value(sampler.draw(new Draws(1)))).isCloseTo(best, withinPercentage(1e-8));
        }
    }

    @Test
    void deflationsGuaranteeFollowsTheStructure() {
        Matrix dominant =
                Matrix.identity(16).plus(0.02, new Draws(1).gaussians(16, 16).symmetricPart());
        assertThat(Scheme.DEFLATION.guarantee(new Instance("", "", Objective.ofMatrix(dominant, 4))))
                .hasValue(1.0 / 8);
        assertThat(Scheme.DEFLATION.guarantee(Fixtures.generated(Family.HETEROGENEOUS_PCA, 4, 4, 1)))
                .hasValue(1.0 / 4);
        assertThat(Scheme.DEFLATION.guarantee(new Instance(
                        "",
                        "",
                        Objective.ofMatrix(
                                Fixtures.generated(Family.UNIFORM_WORST_CASE, 4, 4, 1)
                                        .objective()
                                        .toMatrix(),
                                4))))
                .hasValue(1.0 / 16);
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void polishingNeverLoses(Family family) {
        Instance instance = Fixtures.generated(family, 7, 7, 2);
        Samples plain = samples(instance, Scheme.RELAX_AND_PROJECT, 40);
        Samples polished = samples(instance, Scheme.POLISHED, 40);
        for (int i = 0; i < 40; i++) {
            assertThat(polished.ratio(i)).isGreaterThanOrEqualTo(plain.ratio(i) - 1e-14);
        }
    }

    @Test
    void polishingReachesOneOnTheTightInstance() {
        assertThat(samples(Fixtures.generated(Family.TIGHT, 5, 5, 1), Scheme.POLISHED, 5)
                        .worstRatio())
                .isCloseTo(1, within(1e-9));
    }
}
