package org.stiefelexplorer.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Svd;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.Dataset;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.Scheme;

/** The sentences of the samples that show what frames are for. */
class GalleryMeaningsTest {
    private static Run run(Instance instance, Scheme scheme, int samples) {
        return Experiment.run(instance, new RunSettings(List.of(scheme), samples, 1));
    }

    private static Matrix best(Run run) {
        return run.instance().stated().frame(run.results().get(0).best());
    }

    @Test
    void everySampleStandsOnANamedShelf() {
        assertThat(Sample.shelves()).extracting(Sample.Shelf::title).doesNotContain("More");
        assertThat(Sample.shelves().stream().flatMap(shelf -> shelf.samples().stream()))
                .containsExactlyInAnyOrderElementsOf(Sample.all());
    }

    @Test
    void standardisingTheWinesChangesTheAnswer() {
        Instance wine = Sample.byFile("wine.csv").open();
        Dataset table = wine.table().orElseThrow();
        Matrix measured = best(run(wine, Scheme.POLISHED, 20));
        for (String variable : List.of("proline", "magnesium")) {
            assertThat(Vectors.maxAbs(measured.row(table.variables().indexOf(variable))))
                    .isGreaterThan(0.99);
        }
        Matrix standardised = best(run(wine.withTable(table.withStandardised(true)), Scheme.POLISHED, 20));
        assertThat(standardised.maxAbs() * standardised.maxAbs()).isLessThan(0.5);
    }

    @Test
    void noFrameLiesInAllThreeDiscs() {
        Instance discs = Sample.byFile("three-discs.csv").open();
        Run run = run(discs, Scheme.POLISHED, 100);
        assertThat(run.relaxation().lowerBound()).isCloseTo(3, within(1e-5));
        assertThat(run.verdict().isProved()).isFalse();
        assertThat(run.verdict().lower().orElseThrow()).isCloseTo(1.5 + Math.sqrt(2), within(1e-4));

        // Every choice of one unit vector in each disc, on a grid of their three angles.
        List<Matrix> planes = IntStream.range(0, 3)
                .mapToObj(j -> Eigen.of(discs.objective().diagonalBlock(j).toMatrix()))
                .peek(eigen -> assertThat(eigen.values()).containsExactly(new double[] {1, 1, 0, 0}, within(1e-6)))
                .map(eigen -> eigen.leading(2).vectors())
                .toList();
        double nearest = 0;
        int steps = 24;
        for (int place = 0; place < steps * steps * steps; place++) {
            int[] angles = {place % steps, place / steps % steps, place / steps / steps};
            Matrix v = Matrix.of(IntStream.range(0, 3)
                    .mapToObj(j -> planes.get(j).combineRows(new double[] {
                        Math.cos(Math.PI * angles[j] / steps), Math.sin(Math.PI * angles[j] / steps)
                    }))
                    .toArray(double[][]::new));
            nearest = Math.max(nearest, Svd.of(v).values()[2]);
        }
        // Orthonormal vectors would have the least singular value 1, and the grid misses it by at most its spacing.
        assertThat(nearest + Math.sqrt(3) * Math.PI / steps / 2).isLessThan(1);
    }

    @Test
    void aThirdOfLocalSearchesStopInTheMirroredPose() {
        Instance aeroplane = Sample.byFile("aeroplane.json").open();
        Run rounded = run(aeroplane, Scheme.RELAX_AND_PROJECT, 10);
        assertThat(rounded.verdict().isProved()).isTrue();
        Matrix right = best(rounded);
        Matrix mirrored = right.rowsScaled(new double[] {1, 1, -1});

        Run searched = run(aeroplane, Scheme.LOCAL_SEARCH, 600);
        Samples samples = searched.results().get(0);
        List<Matrix> stuck = IntStream.range(0, samples.count())
                .filter(i -> -searched.relaxation().valueAt(samples.ratio(i)) > 5)
                .mapToObj(i -> aeroplane.stated().frame(searched.redraw(Scheme.LOCAL_SEARCH, i)))
                .toList();
        assertThat(stuck.size() / 600.0).isBetween(0.27, 0.4);
        assertThat(stuck)
                .allMatch(pose ->
                        pose.plus(-1, mirrored).norm() < pose.plus(-1, right).norm() / 2);
    }

    @Test
    void signsScoreTwoInTheChshGameAndTheRelaxationTwiceTheRootOfTwo() {
        Instance game = Sample.byFile("chsh.txt").open();
        for (int bits = 0; bits < 16; bits++) {
            int choice = bits;
            double[] s = Vectors.generate(4, i -> 1 - 2 * (choice >> i & 1));
            assertThat(game.objective().value(s))
                    .isEqualTo(s[0] * s[2] + s[0] * s[3] + s[1] * s[2] - s[1] * s[3])
                    .isIn(-2.0, 2.0);
        }
        Run run = run(game, Scheme.RELAX_AND_PROJECT, 20);
        assertThat(run.verdict().lower().orElseThrow()).isEqualTo(2);
        assertThat(run.relaxation().upperBound()).isCloseTo(2 * Math.sqrt(2), within(1e-5));
    }
}
