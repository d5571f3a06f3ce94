package org.stiefelexplorer.ui.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.ui.Driver;

/** What the prose of each built-in step claims of the numbers, once its answer shows. */
record Claims(Driver app, Course.Scene scene) {
    /** The leading eigenvector's ratio on the random instance of lessons 5 and 6, which ranks it behind a climb. */
    private static final double FIRST_FACTOR_ALONE = 0.926;

    void check() {
        switch (scene.step().title()) {
            case "A puzzle" ->
                assertThat(List.of(fact("yours"), fact("optimum"), fact("edges")))
                        .containsExactly("4", "4", "5");
            case "Let the sides turn" -> {
                near("edge-angle", 144, 0.1);
                near("bound", 5 * (1 - Math.cos(Math.toRadians(144))) / 2, 1e-4);
            }
            case "Back to two sides" -> assertThat(number("cut")).isEqualTo(Math.floor(number("bound")));
            case "Let chance choose" -> {
                assertThat(number("optimum")).isLessThan(number("bound"));
                assertThat(labelsOf("cuts")).contains("The hyperplanes so far");
            }
            case "Why it works" -> {
                double angle = Math.toRadians(number("edge-angle"));
                assertThat(angle / Math.PI / ((1 - Math.cos(angle)) / 2)).isBetween(number("guarantee"), 0.879);
            }
            case "What a guarantee promises" -> {
                double[] ratios = app.column("cuts", "ratio");
                double guarantee = number("guarantee");
                double[] below =
                        Arrays.stream(ratios).filter(ratio -> ratio < guarantee).toArray();
                assertThat(ratios).hasSize(1000);
                assertThat(below.length).isBetween(170, 230);
                assertThat(Arrays.stream(below).distinct()).hasSize(2);
                assertThat(number("mean")).isGreaterThan(guarantee);
                assertThat(fact("best-cut")).isEqualTo(fact("optimum")).isEqualTo("12");
                // Each of the 15 edges scores 12.5/15 at the angle arccos(−2/3).
                near("expected-cut", 15 * Math.acos(-2.0 / 3) / Math.PI, 1e-3);
            }
            // The covariance matrix [2 2; 2 5] has the eigenvalues 6 and 1.
            case "One arrow, one cloud" -> near("first-column", 6, 0.1);
            case "A compromise" -> {
                near("bound", number("best"), 1e-4);
                assertThat(number("first-column")).isLessThan(5.9);
                assertThat(number("value") - number("first-column")).isLessThan(0.95 * (2.5 + Math.hypot(1.5, 1.5)));
            }
            case "The same in numbers" -> near("value", 2 + 1, 0.1);
            case "Larger frames" -> assertThat(fact("m")).isEqualTo(fact("n")).isEqualTo("3");
            case "What else it is for" -> assertThat(number("bound")).isLessThanOrEqualTo(number("best"));
            case "Why not just improve step by step?" -> {
                assertThat(number("value")).isGreaterThan(10 * number("best"));
                near("stuck-searches", number("searches") / 3, 20);
            }
            case "A table of products" -> near("w-corner", Math.pow(Math.cos(Math.toRadians(115)), 2), 0.01);
            case "The value becomes linear" -> near("w-value", 8, 0.2);
            case "What never changes" -> constraintsHold();
            case "Mix two frames" -> {
                constraintsHold();
                near("w-rank", 2, 0);
            }
            case "Drop the rank" -> near("w-bound", 8, 1e-4);
            case "The price" -> near("bound", number("best"), 1e-5 * Math.abs(number("best")) + 1e-3);
            case "The pieces of W*" -> near("rank", 2, 0);
            case "Right on average", "Straighten it" ->
                assertThat(singularValues()).hasSize(2).doesNotContain(1.0);
            case "Good and bad luck" ->
                assertThat(Arrays.stream(app.column("value", "ratio"))
                                .map(ratio -> ratio < 0.8 ? 1 : 0)
                                .average()
                                .orElseThrow())
                        .isLessThan(0.15);
            case "Draw many" -> assertThat(number("mean-so-far")).isGreaterThan(1.0 / 3);
            case "Two losses" ->
                assertThat(number("bound") - number("best")).isGreaterThan(number("best") - number("mean"));
            case "One tall bar" -> {
                near("rank", 1, 0);
                near("top-eigenvalue", number("m"), 0);
                near("worst.relax-and-project", 1, 0);
            }
            case "Crowding" -> {
                near("size", number("n") * number("m"), 0);
                assertThat(number("rank")).isLessThan(number("size") / 20);
            }
            // The step opens with the mean of all factors, which the next lesson's first step holds at 0.84.
            case "Keep only the top" -> near("mean.relax-and-project", FIRST_FACTOR_ALONE, 0.001);
            case "The ceiling" ->
                assertThat(app.column("block-sum", "eigenvalue"))
                        .hasSize(20)
                        .containsOnly(new double[] {1}, within(1e-4));
            case "Can the bound be trusted?" -> {
                double[] upper = app.column("bounds", "upperBound");
                double[] lower = app.column("bounds", "lowerBound");
                assertThat(Arrays.stream(upper).min().orElseThrow()).isGreaterThan(number("best-value"));
                assertThat(lower[0]).isLessThan(number("best-value"));
                near("bound", lower[lower.length - 1], 1e-4 * number("bound"));
            }
            case "Three bars" -> {
                near("rank", 3, 0);
                near("mean.relax-and-project", 1, 0.001);
            }
            case "One column at a time" -> {
                near("mean.relax-and-project", 0.84, 0.02);
                assertThat(number("mean.deflation")).isBetween(number("mean.uniform"), 0.2);
            }
            case "Count the other blocks" -> {
                near("mean.greedy", 0.6, 0.07);
                assertThat(number("mean.greedy") - number("mean.deflation"))
                        .isGreaterThan((1 - number("mean.deflation")) / 2);
            }
            case "Two guarantees" -> {
                assertThat(number("guarantee.grothendieck")).isBetween(1.0 / 3, 0.36);
                assertThat(number("mean.grothendieck")).isLessThan(number("mean.relax-and-project") - 0.1);
            }
            case "Climb afterwards" -> {
                assertThat(number("mean.local-search") - number("mean.polished"))
                        .isBetween(0.0, 0.01);
                assertThat(number("mean.polished")).isGreaterThan(FIRST_FACTOR_ALONE);
            }
            case "Many instances" ->
                assertThat(List.of("relax-and-project", "grothendieck", "deflation"))
                        .allMatch(other -> number("mean." + other) < number("mean.leading-eigenvector"));
            case "Make it fail" ->
                assertThat(number("start-ratio")).isBetween(number("found-ratio") + 0.1, number("typical-ratio"));
            case "When the favourite fails" -> {
                near("rank", 2, 0);
                near("top-eigenvalue", number("m") / 2, 0.05);
                near("mean.leading-eigenvector", 0.6, 0.05);
                near("mean.relax-and-project", 0.9, 0.03);
            }
            case "Two arrows" ->
                assertThat(number("arrow-value")).isGreaterThan(Math.pow(number("overlap"), 2) - 0.002);
            case "One number" -> assertThat(app.column("shape", "chance")[0]).isGreaterThan(0.5);
            case "The floor" -> {
                near("floor", 1 / Math.sqrt(3), 1e-3);
                assertThat(app.column("shape", "chance")[6]).isCloseTo(1.0 / 3, within(0.01));
            }
            case "Many stretches" ->
                assertThat(Vectors.dot(app.column("stretches-of-g", "chance"), app.column("stretches-of-g", "s")))
                        .isCloseTo(1, within(0.05));
            case "Three ways to pair" ->
                assertThat(app.column("chain", "shareOfS")).isSorted();
            case "An awkward W" -> {
                double[] first = app.column("matrix-g", "column 1");
                double[] second = app.column("matrix-g", "column 2");
                double root = Math.sqrt(2);
                double a = 1 / root;
                double b = number("last-weight") / root;
                assertThat(first).containsExactly(new double[] {a, a / root, b / root}, within(0.01));
                assertThat(second).containsExactly(new double[] {b, -b / root, a / root}, within(0.01));
            }
            case "Your worst case" -> {
                double[] chances = app.column("stretches-of-g", "chance");
                near("mean", 26.0 / 72, 1e-3);
                assertThat(chances[0]).isCloseTo(1 - number("mean"), within(0.005));
                assertThat(Vectors.dot(chances, app.column("stretches-of-g", "s")) / number("mean"))
                        .isBetween(2.6, 3.0);
                assertThat(number("cross-term")).isBetween(1 / Math.sqrt(3), 0.6);
                assertThat(number("mean")).isBetween(Math.pow(number("cross-term"), 2), 0.38);
            }
            case "The trap" -> {
                double[] stretches = singularValues();
                double[] firstRow = {app.column("matrix-g", "column 1")[0], app.column("matrix-g", "column 2")[0]};
                assertThat(stretches[0])
                        .isCloseTo(Math.sqrt(1.5) * Math.hypot(firstRow[0], firstRow[1]), within(0.006));
                assertThat(Math.hypot(app.column("matrix-q", "column 1")[0], app.column("matrix-q", "column 2")[0]))
                        .isCloseTo(Math.sqrt(1 / 1.5), within(1e-6));
                near("ratio", 1 / 1.5, 1e-3);
                assertThat(app.column("value", "ratio")).containsOnly(new double[] {number("ratio")}, within(1e-3));
            }
            case "No more than 1/3" -> near("mean", (number("m") + 2) / (3 * number("m")), 1e-5);
            case "Whose fault is it?" -> near("bound", 1, 0);
            case "Three species" -> near("observations", 150, 0);
            case "One direction each" -> {
                assertThat(List.of(fact("group.1"), fact("group.2"), fact("group.3")))
                        .containsExactly("setosa", "versicolor", "virginica");
                assertThat(number("kept.1")).isStrictlyBetween(number("kept.2"), number("kept.3"));
                assertThat(number("alone.3")).isGreaterThan(number("alone.2"));
                near("bound", number("best"), 1e-5);
            }
            case "Is the answer robust?" -> {
                near("kept.2", 25, 0);
                assertThat(fact("heaviest.3")).isEqualTo("sepal_length");
            }
            case "Beware of units" -> assertThat(fact("heaviest.1")).isNotEqualTo("proline");
            case "What we found out" -> {
                assertThat(List.of("kept.1", "kept.2", "kept.3")).allMatch(kept -> number(kept) > 85);
                assertThat(List.of(fact("heaviest.1"), fact("heaviest.2"), fact("heaviest.3")))
                        .doesNotHaveDuplicates();
                assertThat(number("bound")).isBetween(number("best"), 1.01 * number("best"));
            }
            default ->
                throw new AssertionError(
                        "No claim is checked for \"" + scene.step().title() + "\".");
        }
    }

    private List<String> labelsOf(String card) {
        Node node = app.node(card, Node.class);
        return Driver.get(() -> Driver.visible(node)
                .filter(Label.class::isInstance)
                .map(label -> ((Label) label).getText())
                .toList());
    }

    private void constraintsHold() {
        assertThat(app.column("constraints", "entry"))
                .containsExactly(new double[] {1, 0, 0, 1, 1, 0, 0, 1}, within(1e-9));
    }

    private double[] singularValues() {
        return Arrays.stream(fact("singular-values").split(" and "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private void near(String name, double expected, double tolerance) {
        assertThat(number(name)).as(name).isCloseTo(expected, within(tolerance));
    }

    private double number(String name) {
        return Double.parseDouble(fact(name).replace('−', '-').replaceAll("[,%\\h]", ""));
    }

    private String fact(String name) {
        return Driver.get(() -> scene.screen().model().script().fact(name)).orElseThrow();
    }
}
