package org.stiefelexplorer.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.Known;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Lifted;
import org.stiefelexplorer.problem.Objective;

class InteriorPointTest {
    static Stream<Instance> ofEveryForm() {
        return Stream.of(
                Fixtures.generated(Family.LOW_RANK, 5, 3, 1),
                Fixtures.generated(Family.LOW_RANK, 4, 1, 1),
                Fixtures.generated(Family.INDEFINITE, 3, 3, 1),
                Fixtures.generated(Family.HETEROGENEOUS_PCA, 6, 4, 1),
                Fixtures.generated(Family.HETEROGENEOUS_PCA, 4, 4, 1),
                Fixtures.generated(Family.RANDOM_GRAPH, 7, 7, 1));
    }

    @ParameterizedTest
    @MethodSource("ofEveryForm")
    void theSchurMatrixIsItsDefinitionAndTheCentreIsFeasible(Instance instance) {
        StandardForm form = StandardForm.of(instance.lifted().objective());
        Draws draws = new Draws(1);
        List<Matrix> w = form.sides().stream()
                .map(side -> draws.gaussians(side, side).rowGram())
                .toList();
        List<Matrix> inverse = form.sides().stream()
                .map(side -> draws.gaussians(side, side).rowGram())
                .toList();
        double[][] schur = form.schur(w, inverse);
        // The first entry is raised where the constraints are dependent.
        for (int i = 1; i < form.constraints(); i++) {
            List<Matrix> constraint = form.combine(Vectors.unit(form.constraints(), i));
            double[] row = form.measure(IntStream.range(0, w.size())
                    .mapToObj(k -> w.get(k).times(constraint.get(k)).times(inverse.get(k)))
                    .toList());
            for (int j = 0; j <= i; j++) {
                assertThat(schur[i][j]).isCloseTo(row[j], within(1e-9));
            }
        }
        assertThat(form.measure(form.centre())).containsExactly(form.targets(), within(1e-14));
    }

    static Stream<Arguments> csdpValues() {
        return SolverTest.csdpValues().filter(row -> !row.get()[0].toString().matches(".*(20x15|30x15).*"));
    }

    @ParameterizedTest
    @MethodSource("csdpValues")
    void byItselfItReachesCsdpsValue(String file, String kind, int m, double value) {
        Matrix matrix = Fixtures.matrix("instances/" + file);
        Lifted lifted = (kind.equals("factor")
                        ? new FactoredObjective(matrix.transpose(), m)
                        : Objective.ofMatrix(matrix.symmetricPart(), m))
                .lift();
        Objective working = lifted.objective();
        InteriorPoint path = new InteriorPoint(StandardForm.of(working));
        while (path.gap() > 1e-8) {
            assertThat(path.step()).isTrue();
        }
        Primal primal = new Tidying(working, new FrameFormulation(working)).repaired(path.factors(1e-7, 1_000));
        assertThat(new double[] {
                    lifted.toUser(DualCheck.of(working).prove(path.dual()).value()),
                    lifted.toUser(primal.lowerBound(working))
                })
                .containsOnly(new double[] {value}, within(1e-6 * (value + lifted.offset())));
    }

    @Test
    void aCancelAmongNewtonStepsKeepsTheBoundsReached() {
        Instance instance = Known.of("halving", 13, 12, 1).instance();
        List<Bounds> whole = Solver.solve(instance).history();
        assertThat(whole.get(whole.size() - 1).iterations()).isLessThan(400);
        Work work = new Work();
        Relaxation stopped = work.run(() -> Solver.solve(instance, SolverSettings.DEFAULT, history -> {
            if (history.size() == whole.size() - 2) {
                work.cancel();
            }
        }));
        assertThat(stopped.status()).isEqualTo(Status.CANCELLED);
        assertThat(stopped.history()).isEqualTo(whole.subList(0, whole.size() - 2));
        Audit.check(stopped);
    }

    @Test
    void threadsDoNotChangeTheResult() {
        Instance instance = Known.of("harmonic", 16, 14, 1).instance();
        assertThat(new Work(3).run(() -> Solver.solve(instance)).factors())
                .isEqualTo(new Work(1).run(() -> Solver.solve(instance)).factors());
    }
}
