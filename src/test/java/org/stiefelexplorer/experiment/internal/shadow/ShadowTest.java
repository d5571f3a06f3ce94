package org.stiefelexplorer.experiment.internal.shadow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.DenseObjective;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.problem.StatedProblem;
import org.stiefelexplorer.relaxation.Solver;

class ShadowTest {
    static Stream<String> instances() {
        return Shadows.NAMES.stream();
    }

    @ParameterizedTest
    @MethodSource("instances")
    void everyFrameAndSampleLiesInsideEveryCertifiedLine(String name) {
        Survey survey = Shadows.survey(Shadows.named(name), 20);
        double rounding = 1e-9 * (survey.size() + Math.abs(survey.centre().y()));
        for (Aim aim : List.of(survey.upright(), Aim.at(survey.plane(), 71), Aim.at(survey.plane(), 200))) {
            Sight sight = Sight.of(survey, aim);
            List<Place> drawn = Stream.of(
                            survey.blind(), aim.samples(), sight.frames().corners())
                    .flatMap(List::stream)
                    .toList();
            for (Support line : sight.shadow().supports()) {
                assertThat(drawn.stream().mapToDouble(line.normal()::dot).max().orElseThrow())
                        .isLessThanOrEqualTo(line.bound() + rounding);
                assertThat(line.edge().dot(line.normal())).isCloseTo(line.bound(), within(3e-3 * survey.size()));
                assertThat(sight.shadow().outer().reach(line.degrees()))
                        .isCloseTo(line.bound(), within(3e-3 * survey.size()));
            }
            assertThat(sight.mean()).isLessThanOrEqualTo(sight.bestHeight() + rounding);
        }
        assertThat(survey.shadow().isConverged()).isTrue();
    }

    @ParameterizedTest
    @MethodSource("instances")
    void aFrameStandsAtItsOwnTwoValues(String name) {
        Survey survey = Shadows.survey(Shadows.named(name), 8);
        Plane plane = survey.plane();
        StatedProblem stated = plane.instance().stated();
        double rounding = 1e-9 * (survey.size() + Math.abs(survey.centre().y()));
        for (Support support : survey.shadow().supports()) {
            Matrix frame = stated.frame(support.frame().point());
            double[] u = frame.vec();
            assertThat(
                            plane.instance().isBinary()
                                    ? Vectors.maxAbs(Vectors.map(u, sign -> Math.abs(sign) - 1))
                                    : frame.columnGram().distanceFromIdentity())
                    .isLessThan(1e-9);
            assertThat(support.frame().place().y()).isCloseTo(stated.value(frame), within(rounding));
            assertThat(support.frame().place().x())
                    .isCloseTo(
                            Vectors.dot(u, plane.axis().times(u))
                                    + 2 * plane.linearAxis().dot(frame),
                            within(rounding));
        }
    }

    /** The frames are cos t·p + sin t·q for two pairs (p, q), so each ellipse reaches a 2×2 matrix's top eigenvalue. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void forTwoByTwoTheShadowIsTheHullOfTheTwoEllipses(int seed) {
        Matrix a = new Draws(seed, 1).gaussians(4, 4).symmetricPart();
        Matrix c = new Draws(seed, 2).gaussians(4, 4).symmetricPart();
        Shadow shadow =
                Tracer.evenly(Plane.of(Solver.solve(Shadows.dense(a, 2)), Shadows.dense(c, 2)), 120, done -> {});
        double size = a.norm() + c.norm();
        for (int degrees = 0; degrees < 360; degrees++) {
            Matrix turned = c.scaled(Math.cos(Math.toRadians(degrees))).plus(Math.sin(Math.toRadians(degrees)), a);
            double hull = IntStream.of(1, -1)
                    .mapToObj(sign -> Matrix.of(new double[] {1, 0, 0, sign}, new double[] {0, 1, -sign, 0}))
                    .mapToDouble(pair -> Eigen.valuesOf(
                            pair.times(turned).timesTransposed(pair).symmetricPart())[0])
                    .max()
                    .orElseThrow();
            assertThat(shadow.outer().reach(degrees))
                    .isBetween(hull - 1e-9, hull + size * (degrees % 3 == 0 ? 1e-3 : 3e-2));
            assertThat(shadow.frames().reach(degrees)).isBetween(hull - 3e-3 * size, hull + 1e-9);
            assertThat(shadow.inner().reach(degrees)).isCloseTo(hull, within(3e-3 * size));
        }
    }

    @Test
    void onSignsTheHullFoundIsThatOfAllOfThem() {
        Survey survey = Shadows.survey(Sample.byFile("petersen.col").open(), 40);
        Polygon all = Polygon.around(IntStream.range(0, 1 << 10)
                .mapToObj(bits -> survey.plane().place(Vectors.generate(10, i -> 1 - 2 * (bits >> i & 1)))));
        for (Support support : survey.shadow().supports()) {
            assertThat(survey.shadow().frames().reach(support.degrees()))
                    .isCloseTo(all.reach(support.degrees()), within(0.02 * survey.size()));
            assertThat(support.bound()).isGreaterThanOrEqualTo(all.reach(support.degrees()));
        }
        Sight sight = Sight.of(survey, survey.upright());
        assertThat(sight.relaxationLoss()).isCloseTo(12.5 - 12, within(1e-4));
    }

    @Test
    void theOpeningExampleLosesAnEighthToTheRelaxation() {
        Instance instance = Sample.byFile("bulge.json").open();
        Objective objective = instance.objective();
        double best = IntStream.range(0, 100)
                .mapToDouble(start -> {
                    double[] q = new Draws(start).gaussians(objective.dimension());
                    for (int step = 0; step < 100; step++) {
                        q = Polar.ofVec(objective.apply(q), objective.m());
                    }
                    return objective.value(q);
                })
                .max()
                .orElseThrow();
        Survey survey = Shadows.survey(instance, Tracer.DIRECTIONS);
        Sight sight = Sight.of(survey, survey.upright());
        assertThat(sight.bestHeight()).isCloseTo(best, within(1e-4));
        assertThat(sight.relaxationLoss() / sight.bound()).isCloseTo(0.125, within(0.002));
        Run run = survey.upright().run();
        assertThat(sight.mean()).isCloseTo(run.meanValue(run.samples(Aim.SCHEME).orElseThrow()), within(1e-9));
        assertThat(survey.box().reach(0) + survey.box().reach(180))
                .isCloseTo(sight.bound(), within(0.05 * sight.bound()));
        for (int degrees = 0; degrees < 360; degrees++) {
            assertThat(survey.shadow().outer().reach(degrees)
                            - survey.shadow().inner().reach(degrees))
                    .isLessThan(3e-3 * survey.size());
        }
    }

    @Test
    void eachStageTightensTheLastAndThreadsLeaveNoTrace() {
        Plane plane = Plane.of(Solver.solve(Shadows.named("low rank")));
        List<Shadow> stages = new ArrayList<>();
        Shadow alone = new Work(1).run(() -> new Tracer(plane).refine(24, stages::add));
        assertThat(stages).hasSizeGreaterThan(2);
        for (int stage = 1; stage < stages.size(); stage++) {
            for (int degrees = 0; degrees < 360; degrees += 7) {
                assertThat(stages.get(stage).outer().reach(degrees))
                        .isLessThan(stages.get(stage - 1).outer().reach(degrees) + 1e-9);
                assertThat(stages.get(stage).inner().reach(degrees))
                        .isGreaterThan(stages.get(stage - 1).inner().reach(degrees) - 1e-9);
            }
        }
        assertThat(new Work(3)
                        .run(() -> new Tracer(plane).refine(24, stage -> {}))
                        .outer())
                .isEqualTo(alone.outer());
    }

    @Test
    void aCancelStopsTheTracing() {
        Plane plane = Plane.of(Solver.solve(Shadows.named("low rank")));
        Work work = new Work(1);
        List<Integer> done = new ArrayList<>();
        assertThatThrownBy(() -> work.run(() -> Tracer.evenly(plane, 72, count -> {
                    done.add(count);
                    work.cancel();
                })))
                .isInstanceOf(CancellationException.class);
        assertThat(done).containsExactly(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"low rank", "graph", "least squares"})
    void theSolversPathEndsAtTheOptimumUnderFallingBounds(String name) {
        Survey survey = Shadows.survey(Shadows.named(name), 4);
        for (Aim aim : List.of(survey.upright(), Aim.at(survey.plane(), 130))) {
            SolverPath path = SolverPath.of(survey.plane(), aim);
            assertThat(path.head().distance(aim.support().edge())).isLessThan(1e-9 * survey.size());
            assertThat(path.bound()).isEqualTo(aim.support().bound());
            assertThat(path.bounds()).isSortedAccordingTo((earlier, later) -> Double.compare(later, earlier));
            assertThat(path.after(1).places()).hasSize(2);
            assertThat(path.after(1).isWhole()).isFalse();
        }
    }

    @Test
    void aSumOfObjectivesIsItsMatrix() {
        Objective thin = Fixtures.generated(Family.LOW_RANK, 4, 3, 1).objective();
        Objective blocks = Fixtures.generated(Family.HETEROGENEOUS_PCA, 4, 3, 2).objective();
        Matrix sum = thin.toMatrix().scaled(-2).plus(0.5, blocks.toMatrix()).symmetricPart();
        Objective combination =
                Objective.combination(List.of(thin, blocks), new double[] {-2, 0.5}, Eigen.valuesOf(sum)[11] - 1);
        Fixtures.assertClose(combination.toMatrix(), sum, 1e-12);
        Fixtures.assertClose(combination.apply(Matrix.identity(12)), sum, 1e-12);
        Fixtures.assertClose(
                combination.diagonalBlock(1).toMatrix(),
                new DenseObjective(sum, 3).diagonalBlock(1).toMatrix(),
                1e-12);
        assertThat(Eigen.valuesOf(combination.lift().objective().toMatrix())[11])
                .isPositive();
        assertThat(Solver.solve(new Instance("", "", combination)).upperBound())
                .isCloseTo(Solver.solve(Shadows.dense(sum, 3)).upperBound(), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aMixtureOfTwoFramesIsFeasibleAndItsValueIsLinear(int n) {
        Matrix u = Polar.ofColumns(new Draws(n, 1).gaussians(n, 2));
        Matrix v = Polar.ofColumns(new Draws(n, 2).gaussians(n, 2));
        Objective objective = Fixtures.generated(Family.INDEFINITE, n, 2, 1).objective();
        for (double share : new double[] {0, 0.3, 1}) {
            Mixture mixture = new Mixture(u, v, share);
            Fixtures.assertClose(mixture.blockTraces(), Matrix.identity(2), 1e-12);
            Fixtures.assertClose(
                    mixture.blockSum(), u.rowGram().scaled(1 - share).plus(share, v.rowGram()), 1e-12);
            assertThat(mixture.rank()).isEqualTo(share % 1 == 0 ? 1 : 2);
            assertThat(mixture.value(objective))
                    .isCloseTo(
                            (1 - share) * objective.value(u.vec()) + share * objective.value(v.vec()), within(1e-12));
        }
        assertThat(new Mixture(u, u.scaled(-1), 0.5).rank()).isEqualTo(1);
    }
}
