package org.stiefelexplorer.ui.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.LeastSquares;
import org.stiefelexplorer.problem.LinearProblem;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.WindowTest;
import org.stiefelexplorer.ui.kit.PlotView;

class MatchingPageTest extends WindowTest {
    private ProblemModel model() {
        return app.model(ProblemModel.class);
    }

    private void openTheAeroplane() {
        app.click("gallery");
        app.click("sample-aeroplane");
    }

    private double residual() {
        Matrix pose = Driver.get(() -> model().held().orElseThrow());
        return fit().residual(pose);
    }

    private LeastSquares fit() {
        return Driver.get(() -> model().instance().orElseThrow().leastSquares().orElseThrow());
    }

    @Test
    void aDragTurnsTheSolidAndTheResidualFollows() {
        openTheAeroplane();
        double before = residual();
        app.drag(app.at("pose", 0, 0), app.at("pose", 1, 2));
        assertThat(Math.abs(residual() - before)).isGreaterThan(1);
        assertThat(Arrays.stream(app.column("pose", "squared distance")).sum()).isCloseTo(residual(), within(1e-9));
        assertThat(app.column("residual", "value")[0]).isCloseTo(residual(), within(1e-9));
        assertThat(app.text("headline")).startsWith("Your pose has the residual " + (int) residual() + ".");
        app.click("undo");
        assertThat(residual()).isEqualTo(before);
    }

    @Test
    void localSearchStopsInAMirroredPoseAndTheMethodProvesTheRightOne() {
        openTheAeroplane();
        double[] counts = app.column("stops", "value");
        assertThat(counts).hasSize(2);
        assertThat(counts[1] / (counts[0] + counts[1])).isBetween(0.25, 0.42);
        app.click("search-from-here");
        assertThat(app.text("headline")).contains("reached the best pose", (int) counts[1] + " of 200");
        app.click("search-at-random");
        app.click("search-at-random");
        assertThat(app.text("headline")).contains("stopped in a mirrored pose");
        assertThat(residual()).isBetween(14.0, 14.2);
        app.click("pose-by-method");
        assertThat(app.text("headline")).contains("The method's pose has the residual 0.3878", "proves");
        PlotView picture = app.plot("pose");
        app.until(() ->
                picture.figure().orElseThrow().table().row().apply(0).get(5) instanceof Double miss && miss < 0.39);
    }

    @Test
    void twoTablesOfPointsOpenAndTheirCommandGivesTheSameResidual() throws IOException {
        app.picks.add(Files.writeString(folder.resolve("solid.csv"), "x,y,z\n2,0,1\n-2,1,0\n0,-3,1\n0,2,-2\n"));
        app.picks.add(Files.writeString(folder.resolve("short.csv"), "5 1\n3 7\n"));
        app.picks.add(Files.writeString(folder.resolve("picture.csv"), "11 7\n10 3\n11 5\n8 5.5\n"));
        app.menu("match-points");
        app.click("match-from");
        app.click("match-target");
        assertThat(app.text("match-problem")).contains("C is 4×3 and D is 2×2");
        assertThat(app.node("match-open", Button.class).isDisabled()).isTrue();
        app.click("match-target");
        assertThat(app.text("match-notes")).contains("not centred");
        app.click("match-centre");
        app.click("match-open");
        app.click("show-best-pose");
        assertThat(residual()).isBetween(0.0, 0.25 * 3 / 4);
        assertThat(app.runCommand().json().at("/optimum/lower").asDouble()).isCloseTo(-residual(), within(1e-9));
    }

    @Test
    void editingAKeepsTheLinearTerm() {
        app.menu("open", Fixtures.path("linear/quadratic-3x3.npz"));
        LinearProblem before = app.exploreRun().instance().linear().orElseThrow();
        app.menu("edit");
        TextField entry = app.node("entry-9-9", TextField.class);
        Driver.run(() -> entry.setText("7"));
        app.click("matrix-apply");
        LinearProblem after = app.exploreRun().instance().linear().orElseThrow();
        assertThat(after.linear()).isEqualTo(before.linear());
        assertThat(after.quadratic().entry(8, 8)).isEqualTo(7);
    }

    @Test
    void theEmbeddingOpensAsAnExplanation() {
        app.menu("open", Fixtures.path("linear/penrose-6x4.npz"));
        app.click("explain-embedding");
        assertThat(app.text("embedding-step-3")).contains("7×5");
        assertThat(app.figure("embedded-form").table().size()).isEqualTo(6 * 4 + 1);
        assertThat(app.column("embedded-frame", "column 5")).containsExactly(0, 0, 0, 0, 0, 0, 1);
    }
}
