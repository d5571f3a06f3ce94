package org.stiefelexplorer.ui.maxcut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.WindowTest;

class MaxCutScreenTest extends WindowTest {
    private Graph graph() {
        return Driver.get(app.model(MaxCutModel.class)::currentRun)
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
        assertThat(app.unsaved()).hasSize(1);
        IntStream.range(0, 4).forEach(edit -> app.click("undo"));
        assertThat(app.unsaved()).isEmpty();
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
}
