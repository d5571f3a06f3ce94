package org.stiefelexplorer.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stiefelexplorer.Fixtures.assertClose;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatrixTest {
    private static Matrix naiveProduct(Matrix a, Matrix b) {
        return Matrix.generate(
                a.rows(),
                b.columns(),
                (i, j) -> IntStream.range(0, a.columns())
                        .mapToDouble(k -> a.get(i, k) * b.get(k, j))
                        .sum());
    }

    @Test
    void everyKernelAgreesWithTheDefinitionOnAnyShape() {
        int[] sizes = {0, 1, 2, 3, 7, 8, 23, 24, 33, 97, 130};
        for (int seed = 0; seed < 150; seed++) {
            Draws draws = new Draws(seed);
            Matrix a = draws.gaussians(sizes[draws.below(sizes.length)], sizes[draws.below(sizes.length)]);
            Matrix b = draws.gaussians(a.columns(), sizes[draws.below(sizes.length)]);
            Matrix expected = naiveProduct(a, b);
            assertClose(a.times(b), expected, 1e-12);
            assertClose(a.timesTransposed(b.transpose()), expected, 1e-12);
            assertClose(SparseMatrix.of(a).times(b), expected, 1e-12);
            assertClose(a.rowGram(), naiveProduct(a, a.transpose()), 1e-12);
            assertThat(a.rowGram(a.transpose())).isEqualTo(a.rowGram());
            assertClose(a.columnGram(), naiveProduct(a.transpose(), a), 1e-12);
        }
    }

    @Test
    void theLargestEntryIgnoresSignsAndKeepsWhatIsNoNumber() {
        assertThat(Vectors.maxAbs(new double[] {-0.0, 1e-320, -3, 2})).isEqualTo(3);
        assertThat(Vectors.maxAbs(new double[] {1, Double.NEGATIVE_INFINITY, 2}))
                .isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(Vectors.maxAbs(new double[] {1, 0.0 * Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}))
                .isNaN();
    }

    @Test
    void threadsDoNotChangeASingleBit() {
        Matrix a = new Draws(1).gaussians(131, 900);
        Supplier<List<Object>> work =
                () -> List.of(a.rowGram(), a.columnGram(), a.transpose().times(a), a.dot(a));
        assertThat(new Work(5).run(work)).isEqualTo(new Work(1).run(work));
    }

    @Test
    void vecStacksColumns() {
        Matrix u = Matrix.of(new double[] {1, 4}, new double[] {2, 5}, new double[] {3, 6});
        assertThat(u.vec()).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(Matrix.fromVec(u.vec(), 2)).isEqualTo(u);
    }

    @Test
    void sparseEntriesInOnePlaceAddUp() {
        SparseMatrix.Builder builder = new SparseMatrix.Builder(2, 3);
        builder.add(1, 2, 5);
        builder.add(0, 1, 1);
        builder.add(1, 0, 7);
        builder.add(1, 2, -2);
        SparseMatrix built = builder.build();
        assertThat(built.toDense()).isEqualTo(Matrix.of(new double[] {0, 1, 0}, new double[] {7, 0, 3}));
        assertThat(built.columnGram().toDense()).isEqualTo(built.toDense().columnGram());
    }

    @Test
    void drawsAreNamedAndNeverChange() {
        // Saved experiments redraw their samples from these streams, so the numbers are part of the file format.
        assertThat(new Draws(1, 2, 3).gaussians(2)).containsExactly(-0.32797997275098667, 0.30399040318308723);
        assertThat(new Draws(1, 2).gaussian()).isNotEqualTo(new Draws(2, 1).gaussian());
        double[] firsts = Vectors.generate(20_000, index -> new Draws(7, index).gaussian());
        assertThat(Vectors.sum(firsts) / firsts.length).isCloseTo(0, within(0.03));
        assertThat(Vectors.dot(firsts, firsts) / firsts.length).isCloseTo(1, within(0.04));
    }
}
