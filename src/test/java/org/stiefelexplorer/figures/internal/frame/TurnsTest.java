package org.stiefelexplorer.figures.internal.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;

class TurnsTest {
    @ParameterizedTest
    @CsvSource({"1,1", "2,1", "2,2", "3,1", "3,2", "3,3"})
    void aDraggedTipIsUnderThePointerAndTheFrameStaysOne(int n, int m) {
        Draws draws = new Draws(n, m);
        Matrix u = Polar.ofColumns(draws.gaussians(n, m));
        for (int drag = 0; drag < 500; drag++) {
            Camera camera = new Camera(draws.gaussian(), draws.gaussian() / 2);
            double[] target = draws.gaussians(n);
            Vectors.normalise(target);
            double[] seen = camera.see(target);
            int column = draws.below(m);
            u = Turns.pointing(u, column, camera.directionAt(n, seen[0], seen[1], seen[2] > 0));
            assertThat(u.column(column)).containsExactly(target, within(1e-7));
            assertThat(u.columnGram().distanceFromIdentity()).isLessThan(1e-14);
        }
    }

    @ParameterizedTest
    @CsvSource({"2,1", "2,2", "3,1", "3,2", "3,3"})
    void aSwingStartsAtOneFrameAndArrivesAtTheOther(int n, int m) {
        Draws draws = new Draws(n, m, 1);
        for (int pair = 0; pair < 50; pair++) {
            Matrix from = Polar.ofColumns(draws.gaussians(n, m));
            Matrix to = Polar.ofColumns(draws.gaussians(n, m));
            assertThat(Turns.between(from, to, 1e-9).column(0)).containsExactly(from.column(0), within(1e-6));
            assertThat(Turns.between(from, to, 1 - 1e-9).plus(-1, to).maxAbs()).isLessThan(1e-6);
        }
    }

    @Test
    void aViewFollowsTheDrag() {
        Matrix view = Matrix.identity(3).columnRange(0, 2);
        double[] nearest = {0, 0, 1};
        assertThat(Turns.viewing(view, 0.1, 0, 0).combineRows(nearest))
                .containsExactly(new double[] {Math.sin(0.1), 0}, within(1e-12));
        assertThat(Turns.viewing(view, 0, 0.1, 0).combineRows(nearest))
                .containsExactly(new double[] {0, Math.sin(0.1)}, within(1e-12));
        assertThat(Turns.viewing(view, 0, 0, 0.1).row(0))
                .containsExactly(new double[] {Math.cos(0.1), Math.sin(0.1)}, within(1e-12));
    }

    @Test
    void theNearSideOfTheSceneFollowsTheDrag() {
        double[] nearest = Camera.STANDARD.basis(3).row(2);
        assertThat(nearest[2]).isPositive();
        assertThat(Arrays.copyOf(Camera.STANDARD.orbited(0.1, 0.1).see(nearest), 2))
                .containsExactly(new double[] {0.1, 0.1}, within(0.02));
    }
}
