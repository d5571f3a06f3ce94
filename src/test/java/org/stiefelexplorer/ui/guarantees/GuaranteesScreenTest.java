package org.stiefelexplorer.ui.guarantees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.DenseObjective;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.theory.internal.ShapedDistribution;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.WindowTest;
import org.stiefelexplorer.ui.kit.Loaded;

class GuaranteesScreenTest extends WindowTest {
    @Test
    void theGuaranteesAreComputedAndTheProofFollowsExplore() {
        app.choose("family", "Tight");
        app.click("go-guarantees");
        app.click("topic-3");
        app.type("n", 5);
        assertThat(app.text("headline")).contains("0.735 at m = 1");
        app.click("topic-4");
        assertThat(app.table("beta-table").get(2))
                .containsExactly("2", "0.318310", "0.353486", "0.346734", "0.344533", "0.340208");
        app.click("topic-2");
        assertThat(app.column("chain", "shareOfS")[2]).isCloseTo(0.5, within(1e-9));
        assertThat(IntStream.rangeClosed(1, 4).mapToObj(link -> app.text("link-" + link)))
                .allMatch(finding -> finding.startsWith("✓"));
        app.click("topic-5");
        assertThat(app.text("headline")).contains("−0.004", "feasible W");
        assertThat(app.text("feasibility")).contains("is feasible", "1.000", "1.098");
    }

    @Test
    void draggingTheFirstBarToTheTopStopsAtTheFloor() {
        app.click("go-guarantees");
        double[] start = app.column("shape", "chance");
        app.drag(app.at("shape", 1, start[2]), app.at("shape", 1, 0.5));
        assertThat(app.column("shape", "chance")[2]).isCloseTo(0.5, within(0.01));
        app.drag(app.at("shape", 0, 0.2), app.at("shape", 0, 0.95));
        assertThat(app.column("shape", "chance")).containsExactly(ShapedDistribution.WORST.chances(), within(1e-6));
        assertThat(app.text("headline")).startsWith("E √s is 0.577 = 1/√3");
        app.click("undo");
        app.click("undo");
        assertThat(app.column("shape", "chance")).containsExactly(start);
        Driver.run(app.plot("shape")::requestFocus);
        app.keys(KeyCode.RIGHT, KeyCode.DOWN);
        assertThat(app.column("shape", "chance")[1]).isCloseTo(start[1] - 0.02, within(1e-9));
    }

    @Test
    void theArrowOfQStaysWithinTheBoundAndItsValueOverTheOverlapSquared() {
        app.click("go-guarantees");
        app.click("topic-1");
        app.drag(app.at("arrows", 0.7, 0.5), app.at("arrows", 0.5, -0.1));
        assertThat(app.column("arrows", "overlap")[0]).isCloseTo(0.5, within(0.01));
        assertThat(app.column("arrows", "value")[0]).isEqualTo(Math.pow(app.column("arrows", "overlap")[0], 2));
        app.drag(app.at("arrows", 0.5, 0), app.at("arrows", 1.2, 0.9));
        assertThat(app.column("arrows", "overlap")[0]).isCloseTo(0.8, within(0.01));
        assertThat(app.text("headline")).endsWith("now 1.000.");
        app.click("undo");
        app.click("undo");
        Driver.run(app.plot("arrows")::requestFocus);
        app.keys(KeyCode.LEFT);
        assertThat(app.column("arrows", "value")[0]).isCloseTo(0.68 * 0.68 + 0.25, within(1e-12));
    }

    @Test
    void anInstanceWithOneValueForAllHasNoLinksToMeasure() {
        Driver.run(() -> app.desk
                .instances()
                .choose(Loaded.unsaved(new Instance("Zero", "", new DenseObjective(new Matrix(6, 6), 2)))));
        app.click("go-guarantees");
        app.click("topic-2");
        assertThat(app.text("headline")).contains("an example", "the same value");
    }

    @Test
    void onTheTightInstanceTheStretchesAreNearTheWorstCase() {
        app.click("go-guarantees");
        app.click("topic-2");
        app.click("on-tight");
        assertThat(app.column("chain", "shareOfS")[2]).isCloseTo(26.0 / 72, within(1e-9));
        double[] chances = app.column("stretches-of-g", "chance");
        assertThat(chances[0]).isGreaterThan(0.5);
        assertThat(Vectors.dot(chances, app.column("stretches-of-g", "s"))).isCloseTo(1, within(0.05));
    }

    @Test
    void thePlotOpensWithFourLinesAndTheRestAreATickAway() {
        app.click("go-guarantees");
        app.click("topic-3");
        assertThat(lines()).isEqualTo(4);
        app.click("curve-grothendieck");
        assertThat(lines()).isEqualTo(5);
        app.click("all-curves");
        assertThat(lines()).isEqualTo(11);
        app.click("undo");
        assertThat(lines()).isEqualTo(5);
    }

    private long lines() {
        Table table = app.figure("curves").table();
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.row().apply(row).get(0))
                .distinct()
                .count();
    }
}
