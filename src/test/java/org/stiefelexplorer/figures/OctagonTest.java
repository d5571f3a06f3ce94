package org.stiefelexplorer.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.TightForm;
import org.stiefelexplorer.problem.TightInstance;

class OctagonTest {
    @Test
    void theDrawnArrowsStretchThreeToOne() {
        double[] x = {0.8, 0.3};
        List<double[]> rows = GroupFigures.octagonRows(new TightInstance(TightForm.GROUP, 2), x);
        assertThat(rows).hasSize(4);
        Eigen stretches = Eigen.of(Matrix.of(rows, 2).above(Matrix.of(x)).columnGram());
        assertThat(stretches.value(0) / stretches.value(1)).isCloseTo(3, within(1e-12));
    }
}
