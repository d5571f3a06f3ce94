package org.stiefelexplorer.ui.lessons;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stiefelexplorer.files.Assets;
import org.stiefelexplorer.files.Lesson;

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
            W | in one matrix, W
            rank | only one of its eigenvalues is not 0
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

    private static String words(Lesson.Step step) {
        return Stream.concat(
                        Stream.of(step.title()),
                        Wording.KEYS.stream()
                                .flatMap(key -> step.all(key).stream())
                                .map(entry -> Course.FACT.matcher(entry.text()).replaceAll("0")))
                .collect(joining(" "));
    }
}
