package org.stiefelexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Graph;

class OtherScreensTest extends WindowTest {
    private Graph graph() {
        return Driver.get(app.window.workspace().maxCut::currentRun)
                .orElseThrow()
                .instance()
                .graph()
                .orElseThrow();
    }

    @Test
    void aGraphIsEditedUndoneAndSolvedAgain() {
        app.click("go-max-cut");
        app.choose("family", "Cycle");
        app.type("nodes", 4);
        assertThat(app.text("headline")).contains("the optimum is 4");
        app.robot.clickOn(app.at("graph", 0, 0));
        app.settle();
        for (int node : new int[] {0, 1}) {
            app.clickIn("graph", new GraphFigures.NodeKey(4)::equals);
            app.clickIn("graph", new GraphFigures.NodeKey(node)::equals);
        }
        app.clickIn("graph", new Graph.Edge(0, 4, 1)::equals);
        app.type("edge-weight", "2,5");
        assertThat(graph().edges()).hasSize(6).contains(new Graph.Edge(0, 4, 2.5));
        assertThat(app.text("headline")).contains("the optimum is 6.5");
        app.clickIn("graph", new GraphFigures.NodeKey(0)::equals);
        app.keys(KeyCode.DELETE);
        assertThat(graph().names()).containsExactly("2", "3", "4", "5");
        app.click("undo");
        app.click("undo");
        assertThat(graph().edges()).contains(new Graph.Edge(0, 4, 1));
        app.click("redo");
        assertThat(graph().edges()).contains(new Graph.Edge(0, 4, 2.5));
        assertThat(Driver.get(app.window.workspace()::unsaved)).hasSize(1);
        IntStream.range(0, 4).forEach(edit -> app.click("undo"));
        assertThat(Driver.get(app.window.workspace()::unsaved)).isEmpty();
    }

    @Test
    void draggingTheHyperplaneChangesTheCutAndTheFrameFollows() {
        app.click("go-max-cut");
        app.click("cut-details-1");
        double[] before = app.column("vectors", "side");
        app.drag(app.at("vectors", 1, 0), app.at("vectors", 0, 1));
        double[] sides = app.column("vectors", "side");
        assertThat(sides).isNotEqualTo(before);
        assertThat(Vectors.sum(app.column("graph", "cut"))).isEqualTo(graph().cut(sides));
        assertThat(app.text("headline")).startsWith("This hyperplane cuts " + (int) graph().cut(sides) + " edges.");
        assertThat(Vectors.generate(10, i -> app.column("frame-q", "column " + (i + 1))[i]))
                .containsExactly(sides, within(1e-12));
    }

    @Test
    void aGraphTooLargeToDrawStillGetsItsNumbers() {
        app.click("go-max-cut");
        app.type("nodes", 300);
        assertThat(Driver.get(app.plot("graph").placeholder()::get)).contains("too large to draw");
        assertThat(app.column("cuts", "ratio")).hasSize(1_000);
        assertThat(app.text("headline")).contains("the best drawn is", "projection");
    }

    @Test
    void theTightSliderMovesTheRatioAlongTheCurve() {
        app.click("go-tight");
        Slider slider = app.node("m-slider", Slider.class);
        app.drag(
                app.robot.point(Driver.get(() -> slider.lookup(".thumb"))).query(),
                app.robot.point(slider).query());
        int m = Integer.parseInt(app.text("m"));
        assertThat(m).isBetween(30, 42);
        assertThat(app.column("tight-histogram", "ratio"))
                .containsOnly(new double[] {(m + 2) / (3.0 * m)}, within(1e-9));
        assertThat(app.text("headline")).contains(Numbers.fixed((m + 2) / (3.0 * m), 6));
        assertThat(app.column("curve", "sampleRatio"))
                .hasSize(69)
                .containsExactly(app.column("curve", "formula"), within(1e-9));
        app.click("tight-details-3");
        assertThat(app.table("checks-table").stream().skip(1))
                .hasSize(6)
                .allMatch(row -> row.get(1).startsWith("✓"));

        app.type("m", 2);
        app.type("share", 1);
        assertThat(app.column("tight-histogram", "ratio")).containsOnly(new double[] {1}, within(1e-9));
        app.click("tight-details-1");
        app.clickIn("elements", key -> key.equals(5));
        app.click("tight-details-0");
        app.drag(app.at("octagon", 0.85, 0.3), app.at("octagon", -0.5, 0.5));
        assertThat(app.column("octagon", "first")[0]).isCloseTo(-0.5, within(0.02));
        app.click("to-explore");
        assertThat(app.exploreRun().instance().n()).isEqualTo(17);
    }

    @Test
    void aComparisonsPointOpensThatVeryInstance() {
        app.click("go-compare");
        assertThat(app.column("mean-ratio", "meanRatio")).hasSize(7 * 3 * 5);
        app.clickIn("rank", key -> ((Sweep.Point) key).recipe().m() == 16);
        Run run = app.exploreRun();
        Sweep.Point point = Driver.get(app.window.workspace().compare::currentSweep).orElseThrow().points().stream()
                .filter(each -> run.instance().recipe().equals(Optional.of(each.recipe())))
                .findFirst()
                .orElseThrow();
        assertThat(point.recipe().m()).isEqualTo(16);
        assertThat(run.results())
                .hasSize(5)
                .allMatch(samples -> samples.meanRatio()
                        == point.scores().get(samples.scheme()).meanRatio());
    }

    @Test
    void cancellingThePapersExperimentKeepsTheFinishedPoints() {
        app.click("go-compare");
        app.press("paper");
        app.until(() -> app.window
                .workspace()
                .compare
                .currentSweep()
                .filter(sweep -> sweep.settings().equals(SweepSettings.PAPER)
                        && sweep.points().size() > 6)
                .isPresent());
        app.keys(KeyCode.ESCAPE);
        assertThat(app.column("mean-ratio", "m").length).isBetween(7 * 5, 59 * 5);
        assertThat(app.text("headline")).contains("of 60 instances");
    }

    @Test
    void theGuaranteesAreComputedAndTheProofFollowsExplore() {
        app.choose("family", "Tight");
        app.click("go-guarantees");
        app.type("n", 5);
        assertThat(app.text("headline")).contains("0.735 at m = 1");
        assertThat(app.table("beta-table").get(2))
                .containsExactly("2", "0.318310", "0.353486", "0.346734", "0.344533", "0.340208");
        app.click("topic-1");
        assertThat(app.column("chain", "shareOfS")[2]).isCloseTo(0.5, within(1e-9));
        assertThat(IntStream.rangeClosed(1, 4).mapToObj(link -> app.text("link-" + link)))
                .allMatch(finding -> finding.startsWith("✓"));
        app.click("topic-2");
        assertThat(app.text("headline")).contains("−0.013");
        assertThat(app.text("feasibility")).contains("not feasible", "1.098");
    }
}
