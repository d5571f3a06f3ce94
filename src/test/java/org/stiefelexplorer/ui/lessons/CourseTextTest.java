package org.stiefelexplorer.ui.lessons;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stiefelexplorer.files.Assets;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.linalg.Vectors;

class CourseTextTest {
    private static final List<Lesson> LESSONS = Course.BUILT_IN.stream()
            .map(name -> Lesson.read(Assets.source("lessons/" + name + ".lesson")))
            .toList();

    @Test
    void atLeastHalfOfEachLessonsStepsAreTasks() {
        assertThat(LESSONS)
                .allSatisfy(lesson -> assertThat(2
                                * lesson.steps().stream()
                                        .filter(step ->
                                                !step.all(Lesson.Key.TASK).isEmpty())
                                        .count())
                        .as(lesson.title())
                        .isGreaterThanOrEqualTo(lesson.steps().size()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            optimum | is called the optimum
            relaxation | which is called a relaxation
            bound | an upper bound: no cut scores more
            hyperplane | a flat wall, a hyperplane
            project | to project means to round
            ratio | ratio is its score divided by the bound
            peak | its tallest bar is scaled to 1
            guarantee | Such a promise is a guarantee
            covariance | the mean of coordinate i times coordinate j
            frame | at right angles to each other are a frame
            objective | the number that we want as high as possible
            vec | one long column gives vec(U)
            Stiefel | All frames of one size form the Stiefel manifold
            instance | with its n and m, is an instance
            residual | adds up the squares
            summit | Like a walker on a low hill
            climb | of a search as a climb
            quadratic | each term has two entries of U
            solver | software called a solver
            paper | the paper that this program follows
            F | a matrix F of p columns
            overlap | Their dot product is called the overlap
            W | in one matrix, W
            rank | only one of its eigenvalues is not 0
            trace | A trace is the sum of a diagonal
            Σ | the sum over i
            constraint | which every frame's W obeys, are constraints
            convex | holds the straight line between them
            hull | wraps all that were found
            factor | These are the factors
            G | into a matrix G
            Q | and we call it Q
            singular | The stretches are its singular values
            spectrum | from the largest down, are its spectrum
            dual | puts a price on each constraint
            scheme | A heuristic, or scheme, is
            adversary | hunts for a bad instance
            moment | Its second moment E
            tight | cannot be raised is called tight
            """)
    void aWordIsExplainedInTheStepThatFirstUsesIt(String word, String explanation) {
        Pattern use = Pattern.compile("(?<!\\p{L})" + word + "s?(?!\\p{L})");
        assertThat(LESSONS.stream()
                        .flatMap(lesson -> lesson.steps().stream())
                        .map(CourseTextTest::words)
                        .filter(text -> use.matcher(text).find())
                        .findFirst()
                        .orElseThrow())
                .contains(explanation);
    }

    @Test
    void nothingIsCalledByAShadeThatTheOtherThemeReverses() {
        assertThat(LESSONS.stream().flatMap(lesson -> lesson.steps().stream()).map(CourseTextTest::words))
                .noneMatch(Pattern.compile("(?i)\\b(black|white|dark|pale)\\b").asPredicate());
    }

    @Test
    void twoIrisesVaryAlikeInTheirLengthsAndTheThirdInItsSepals() throws IOException {
        double[] setosa = longAxis("setosa");
        double[] versicolor = longAxis("versicolor");
        double[] virginica = longAxis("virginica");
        assertThat(Math.abs(Vectors.dot(versicolor, virginica))).isGreaterThan(0.98);
        // The columns are the sepal's length and width, and then the petal's.
        assertThat(Math.hypot(setosa[0], setosa[1])).isGreaterThan(0.98);
        assertThat(List.of(versicolor, virginica))
                .allMatch(axis -> axis[0] * axis[2] > 0 && Math.hypot(axis[0], axis[2]) > 0.9);
    }

    /** Straight from the file, without the application's reader or solver. */
    private static double[] longAxis(String species) throws IOException {
        DMatrixRMaj flowers = new DMatrixRMaj(Files.readAllLines(Path.of("sample-instances/iris.csv")).stream()
                .filter(line -> !line.startsWith("#") && line.contains(species))
                .map(line -> Stream.of(line.split(","))
                        .filter(cell -> !cell.contains(species))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new));
        DMatrixRMaj sums = CommonOps_DDRM.sumCols(flowers, null);
        for (int entry = 0; entry < flowers.getNumElements(); entry++) {
            flowers.minus(entry, sums.get(entry % flowers.numCols) / flowers.numRows);
        }
        DMatrixRMaj axes = new DMatrixRMaj(4, 4);
        SingularOps_DDRM.svd(flowers, null, new DGrowArray(), axes);
        return CommonOps_DDRM.extractRow(axes, 0, null).getData();
    }

    private static String words(Lesson.Step step) {
        return Stream.concat(
                        Stream.of(step.title()),
                        Wording.KEYS.stream()
                                .flatMap(key -> step.all(key).stream())
                                .map(entry -> Course.FACT.matcher(entry.text()).replaceAll("0")))
                .collect(joining(" "));
    }
}
