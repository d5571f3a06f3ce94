package org.stiefelexplorer.ui.internal.problem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.figures.internal.answer.Entries;
import org.stiefelexplorer.figures.internal.frame.Camera;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.Inspector;
import org.stiefelexplorer.ui.WindowTest;

class ProblemScreenTest extends WindowTest {
    /** For the two clouds in the plane: tr S₂ and the top eigenvalue of S₁ − S₂. */
    private static final double OPTIMUM = 5 + 1 + Math.sqrt(9.25);

    @BeforeEach
    void showScreen() {
        app.menu("problem");
    }

    /** The value of the frame whose first column has this angle, for the two clouds in the plane. */
    private static double valueAt(double angle) {
        return 6 - 3 * Math.cos(2 * angle) + 0.5 * Math.sin(2 * angle);
    }

    private double value() {
        return app.column("meter", "value")[0];
    }

    private double[] vec() {
        return app.column("entries", "vec(U)");
    }

    private double angle() {
        return Math.atan2(vec()[1], vec()[0]);
    }

    private void set(String name, String value) {
        Driver.run(app.model(ProblemModel.class).script().prepare(name, value));
        app.settle();
    }

    private String fact(String name) {
        return Driver.get(() -> app.model(ProblemModel.class).script().fact(name))
                .orElseThrow();
    }

    private void awaitSwing() {
        String headline = app.text("headline");
        for (int waits = 0; !headline.contains("value " + Numbers.value(value()) + "."); waits++) {
            assertThat(waits).isLessThan(5_000);
            app.settle();
        }
    }

    private void open(Path file) {
        app.menu("open", file);
        if (app.shows("import-open")) {
            app.click("import-open");
        }
    }

    @Test
    void turningTheFrameMovesItsValueAndItsNumbers() {
        assertThat(app.text("goal-text")).contains("right angles");
        assertThat(app.column("meter", "value"))
                .containsExactly(new double[] {valueAt(angle()), OPTIMUM, OPTIMUM}, within(1e-4));
        double start = angle();

        app.drag(app.at("clouds", vec()[0], vec()[1]), app.at("clouds", 0.5, Math.sqrt(0.75)));
        assertThat(angle()).isCloseTo(Math.PI / 3, within(0.02));
        assertThat(value()).isCloseTo(valueAt(angle()), within(1e-12));
        assertThat(app.text("headline")).contains("Your frame has the value " + Numbers.value(valueAt(angle())));

        double dragged = angle();
        app.keys(KeyCode.LEFT, KeyCode.LEFT);
        assertThat(angle()).isCloseTo(dragged + Math.toRadians(6), within(1e-12));
        assertThat(value()).isCloseTo(valueAt(angle()), within(1e-12));
        for (int steps = 0; steps < 3 && angle() != start; steps++) {
            app.click("undo");
        }
        assertThat(angle()).isEqualTo(start);

        app.click("let-it-try");
        awaitSwing();
        assertThat(value()).isCloseTo(OPTIMUM, within(1e-4));
        assertThat(app.text("headline")).contains("Try 1", "no frame does better");
        app.click("reset");
        assertThat(angle()).isEqualTo(start);
    }

    @Test
    void inSpaceATipTurnsTheFrameAndTheBackgroundOnlyTheView() {
        app.choose("example", "Three clouds");
        double[] tip = Camera.STANDARD.see(Matrix.fromVec(vec(), 3).column(1));
        app.drag(app.at("clouds", tip[0], tip[1]), app.at("clouds", 0.4, 0.5));
        Matrix u = Matrix.fromVec(vec(), 3);
        assertThat(u.columnGram().distanceFromIdentity()).isLessThan(1e-12);
        assertThat(Camera.STANDARD.see(u.column(1))).startsWith(new double[] {0.4, 0.5}, within(0.02));

        Box before = app.hits("clouds").get(0).box();
        app.drag(app.at("clouds", -1.2, -1.1), app.at("clouds", -0.7, -1.0));
        assertThat(vec()).containsExactly(u.vec());
        assertThat(app.hits("clouds").get(0).box()).isNotEqualTo(before);
    }

    @Test
    void whereTheRelaxationIsNotExactEachTryIsAnotherFrameAndNoneIsCalledOptimal() {
        app.choose("example", "Coupled columns");
        assertThat(app.text("goal-text")).contains("off the diagonal");
        app.click("let-it-try");
        String first = fact("value");
        app.click("let-it-try");
        assertThat(fact("value")).isNotEqualTo(first);
        app.click("show-best");
        assertThat(fact("value")).isEqualTo(fact("best"));
        assertThat(app.text("headline")).contains("No frame passes").doesNotContain("meets");
    }

    @Test
    void aClickOnACellThatHasGoneBeforeTheButtonComesUpChoosesNothing() {
        app.choose("example", "Three clouds");
        int last = vec().length - 1;
        Box cell = app.hits("entries").stream()
                .filter(hit -> new Entries.Cell(last, last).equals(hit.key()))
                .findFirst()
                .orElseThrow()
                .box();
        app.robot
                .moveTo(Driver.get(
                        () -> app.find("entries-plot").orElseThrow().localToScreen(cell.centreX(), cell.centreY())))
                .press(MouseButton.PRIMARY);
        app.choose("example", "Coupled columns");
        app.robot.release(MouseButton.PRIMARY);
        app.settle();
        assertThat(vec().length).isLessThanOrEqualTo(last);
        assertThat(app.faults).isEmpty();
    }

    @Test
    void draggingACellOfAKeepsItSymmetricAndSolvesAgain() {
        double[] frame = vec();
        Box cell = app.hits("entries").stream()
                .filter(hit -> new Entries.Cell(0, 1).equals(hit.key()))
                .findFirst()
                .orElseThrow()
                .box();
        Point2D from =
                Driver.get(() -> app.find("entries-plot").orElseThrow().localToScreen(cell.centreX(), cell.centreY()));
        app.robot
                .moveTo(from)
                .press(MouseButton.PRIMARY)
                .moveBy(0, 10)
                .moveBy(0, 40)
                .release(MouseButton.PRIMARY);
        app.settle();
        double entry = app.column("entries", "A, column 2")[0];
        assertThat(entry).isLessThan(1.5).isEqualTo(app.column("entries", "A, column 1")[1]);
        assertThat(vec()).containsExactly(frame);
        assertThat(app.column("meter", "value")[1]).isCloseTo(6 + Math.hypot(3, entry - 1.5), within(1e-4));

        app.type("entry", "1.5");
        assertThat(fact("best")).isEqualTo("9");
        app.click("undo");
        assertThat(app.column("entries", "A, column 2")[0]).isEqualTo(entry);
        app.click("undo");
        assertThat(app.column("meter", "value")[1]).isCloseTo(OPTIMUM, within(1e-4));
    }

    private Path shells() throws IOException {
        Draws draws = new Draws(3);
        return Files.write(
                folder.resolve("shells.csv"),
                IntStream.rangeClosed(0, 60)
                        .mapToObj(i -> i == 0
                                ? "beach,length_mm,width_mm,mass_g"
                                : (i % 2 == 0 ? "<North>," : "South & West,") + (9 + draws.gaussian()) + ","
                                        + (9 + 2 * draws.gaussian()) + "," + (900 + 200 * draws.gaussian()))
                        .toList());
    }

    @Test
    void aTableOpensHereInItsOwnNamesAndSuggestsStandardising() throws IOException {
        app.menu("explore");
        open(shells());
        assertThat(app.screen()).isEqualTo("problem");
        assertThat(app.figure("directions").table().columns()).containsExactly("variable", "South & West", "<North>");
        assertThat(app.text("swamping")).startsWith("mass_g alone has");
        assertThat(Inspector.faults(app)).isEmpty();

        app.click("suggest-standardise");
        assertThat(app.shows("swamping")).isFalse();
        assertThat(Driver.get(app.node("standardise", CheckBox.class)::isSelected))
                .isTrue();
        assertThat(app.column("variances", "varianceAlone"))
                .hasSize(2)
                .satisfies(alone -> assertThat(alone[0]).isBetween(0.5, 3.0));
        app.picks.add(folder.resolve("slide.svg"));
        app.click("directions-export");
        app.click("export-svg");
        assertThat(folder.resolve("slide.svg"))
                .content(UTF_8)
                .contains("South &amp; West", "&lt;North&gt;", "length_mm", "mass_g");
        app.menu("export-best", folder.resolve("best.csv"));
        assertThat(Files.readAllLines(folder.resolve("best.csv")).get(0)).isEqualTo("variable,South & West,<North>");

        app.choose("up", "mass_g");
        assertThat(app.figure("observations").y().title()).isEqualTo("mass_g, standardised");
        app.click("variable-3");
        assertThat(app.figure("directions").table().size()).isEqualTo(2);
        app.click("variable-2");
        assertThat(app.text("notice")).contains("2 groups and 1 numeric column");
        assertThat(Driver.get(app.node("variable-2", CheckBox.class)::isSelected))
                .isTrue();
        app.click("undo");
        assertThat(app.figure("directions").table().size()).isEqualTo(3);

        app.click("problem-page-0");
        assertThat(app.figure("clouds").table().columns()).containsExactly("axis", "South & West", "<North>");
    }

    @Test
    void aChangedTableNeedsNoSavingAndItsCommandRepeatsIt() throws IOException {
        open(shells());
        app.click("standardise");
        app.click("variable-1");
        assertThat(app.unsaved()).isEmpty();
        assertThat(app.runCommand().json().at("/answer/variances/1").asDouble())
                .isCloseTo(app.column("variances", "variance")[1], within(1e-6));
    }

    @Test
    void aGraphShowsItsSidesByNameAndALargeOneItsSortedMatrix() throws IOException {
        open(Files.writeString(folder.resolve("pairs.csv"), "source,target\nAda,Bo\nBo,Cy\nCy,Di\nDi,Ada\nAda,Ed\n"));
        assertThat(app.text("headline")).contains("cut 5 of the 5 edges", "no cut does better");
        assertThat(Driver.get(
                        () -> List.copyOf(((ListView<?>) app.find("side-plus").orElseThrow()).getItems())))
                .isEqualTo(List.of(0, 2));
        app.click("as-matrix");
        assertThat(app.figure("cut-picture").y().rows()).containsExactly("Ada", "Cy", "Bo", "Di", "Ed");
        app.click("as-matrix");

        app.choose("example", "A large hidden cut");
        assertThat(app.figure("cut-picture").title()).contains("sorted by side");
        assertThat(Arrays.stream(app.column("cut-picture", "cut")).sum())
                .isEqualTo(app.column("cut-meter", "value")[1]);
    }

    @Test
    void aTabThatTheUsersInstanceDoesNotFitShowsAnExampleAndLosesNothing() throws IOException {
        open(shells());
        for (PageKind kind : PageKind.values()) {
            app.click("problem-page-" + List.of(PageKind.values()).indexOf(kind));
            assertThat(Driver.get(app.model(ProblemModel.class)::page)).isEqualTo(kind);
            assertThat(Inspector.faults(app)).isEmpty();
        }
        assertThat(app.text("headline")).contains("optimum lies between");
        app.click("problem-page-1");
        assertThat(app.figure("directions").title()).startsWith("shells.csv");
    }

    @Test
    void aLessonCanTurnTheFrameAndChangeATable() {
        set("angle", "45");
        assertThat(fact("value")).isEqualTo("6.5");
        assertThat(fact("share")).isEqualTo(Numbers.ratio(6.5 / OPTIMUM));
        set("frame", "0 1 1 0");
        assertThat(fact("value")).isEqualTo("9");
        set("frame", "best");
        assertThat(fact("shortfall")).isEqualTo("0");
        Driver.run(() -> List.of(
                        "example=irises", "standardise=yes", "variables=sepal_width, petal_length, petal_width", "up=3")
                .forEach(line -> app.model(ProblemModel.class)
                        .script()
                        .prepare(line.split("=", -1)[0], line.split("=", -1)[1])
                        .run()));
        app.settle();
        assertThat(List.of(fact("n"), fact("standardised"), fact("group.1"), fact("heaviest.1")))
                .containsExactly("3", "1", "setosa", "sepal_width");
        assertThat(app.figure("observations").y().title()).startsWith("virginica");
    }
}
