package org.stiefelexplorer.ui.maxcut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.figures.internal.Glow;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Palette;
import org.stiefelexplorer.plot.Svg;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.WindowTest;
import org.stiefelexplorer.ui.kit.PlotView;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.internal.play.Playback;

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
        app.click("mode-1");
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
        assertThat(app.text("headline")).startsWith("This hyperplane cuts " + (int) graph().cut(sides) + " edges");
        assertThat(Vectors.generate(10, i -> app.column("frame-q", "column " + (i + 1))[i]))
                .containsExactly(sides, within(1e-12));
    }

    @Test
    void aGraphTooLargeToDrawStillGetsItsNumbers() {
        app.click("go-max-cut");
        app.type("nodes", 300);
        assertThat(Driver.get(app.plot("graph").placeholder()::get)).contains("too large to draw");
        assertThat(app.column("cuts", "ratio")).hasSize(1_000);
        assertThat(app.text("headline")).contains("the best found is");
        assertThat(app.text("score-2")).startsWith("Optimum ≥ ");
        assertThat(Svg.of(app.figure("vectors"))).contains("projection");
    }

    private void flip(int node) {
        app.clickIn("graph", new GraphFigures.NodeKey(node)::equals);
    }

    @Test
    void aClickFlipsANodeAndTheScoreFollows() {
        app.click("go-max-cut");
        Graph before = graph();
        double[] sides = app.column("vectors", "side");
        int rounding = (int) before.cut(sides);
        flip(2);
        flip(5);
        sides[2] *= -1;
        sides[5] *= -1;
        int yours = (int) before.cut(sides);
        assertThat(yours).isNotEqualTo(rounding);
        assertThat(graph()).as("two clicks add no edge").isEqualTo(before);
        assertThat(Stream.of("score-0", "score-1", "score-2").map(app::text))
                .containsExactly("Yours " + yours, "Rounding's " + rounding, "Optimum 12");
        assertThat(Vectors.sum(app.column("graph", "cut"))).isEqualTo(yours);

        app.click("score-2");
        assertThat(Vectors.sum(app.column("graph", "cut"))).isEqualTo(12);
        assertThat(app.text("headline")).contains("trying every split").doesNotContain("proved");
        app.click("draw-another");
        assertThat(app.text("score-0"))
                .as("another hyperplane leaves your cut alone")
                .isEqualTo("Yours " + yours);
        app.type("nodes", 9);
        assertThat(app.text("score-0")).isEqualTo("Yours –");
        app.click("undo");
        app.click("score-0");
        assertThat(Vectors.sum(app.column("graph", "cut"))).isEqualTo(yours);
    }

    @Test
    void aCutThatMeetsTheBoundIsProvedOptimal() {
        app.click("go-max-cut");
        app.choose("family", "Cycle");
        app.type("nodes", 4);
        app.click("one-side");
        flip(0);
        assertThat(app.text("headline")).isEqualTo("You cut 2 edges, behind the rounding's 4. The optimum is 4.");
        flip(2);
        assertThat(app.text("headline")).contains("level with the rounding", "optimal, proved");
    }

    /** Whether the plot, as it is painted, has the colour of what is lit within a few pixels of a point. */
    private boolean isLit(String card, double x, double y) {
        PlotView plot = app.plot(card);
        int glow = Palette.LIGHT.argb(Glow.INK, 1);
        return Driver.get(() -> {
            WritableImage image = plot.snapshot(null, null);
            Frame frame = plot.frame().orElseThrow();
            int left = (int) (frame.px(x) - plot.getBoundsInLocal().getMinX()) - 7;
            int top = (int) (frame.py(y) - plot.getBoundsInLocal().getMinY()) - 7;
            return IntStream.range(0, 15 * 15)
                    .anyMatch(i -> image.getPixelReader().getArgb(left + i % 15, top + i / 15) == glow);
        });
    }

    @Test
    void aPointedEdgeIsLitInAllThreePlots() {
        app.click("go-max-cut");
        int index = 3;
        Graph.Edge edge = graph().edges().get(index);
        Matrix places = Driver.get(app.model(MaxCutModel.class)::places).orElseThrow();
        DoubleFunction<double[]> along = share -> Vectors.generate(
                2, axis -> share * places.get(edge.from(), axis) + (1 - share) * places.get(edge.to(), axis));
        double[] x = app.column("vectors", "x");
        double[] y = app.column("vectors", "y");
        double degrees = Math.toDegrees(Math.acos(x[edge.from()] * x[edge.to()] + y[edge.from()] * y[edge.to()]));
        Supplier<List<Boolean>> lit = () -> List.of(
                isLit("graph", along.apply(0.2)[0], along.apply(0.2)[1]),
                isLit("vectors", 0.7 * x[edge.from()], 0.7 * y[edge.from()]),
                isLit("vectors", 0.7 * x[edge.to()], 0.7 * y[edge.to()]),
                isLit("edges", degrees, degrees / 180),
                isLit("edges", degrees, (1 - Math.cos(Math.toRadians(degrees))) / 2));
        assertThat(lit.get()).containsOnly(false);

        app.robot.moveTo(app.at("graph", along.apply(0.6)[0], along.apply(0.6)[1]));
        app.settle();
        assertThat(lit.get()).containsOnly(true);
        assertThat(isLit("edges", 170, 170 / 180.0)).isFalse();

        app.robot.moveTo(app.at("edges", 20, 0.9));
        app.settle();
        assertThat(lit.get()).containsOnly(false);
        app.robot.moveTo(app.at("edges", degrees, degrees / 180));
        app.settle();
        assertThat(lit.get().subList(0, 3)).as("from its dot").containsOnly(true);
        app.robot.moveTo(app.at("vectors", x[edge.to()], y[edge.to()]));
        app.settle();
        assertThat(lit.get().get(0)).as("from the vector at one end").isTrue();
    }

    @Test
    void aGraphIsDrawnOnABlankCanvasByDragging() {
        app.click("go-max-cut");
        app.click("mode-1");
        app.click("blank");
        assertThat(app.hits("graph")).isEmpty();
        app.robot.clickOn(app.at("graph", 0, 0.5));
        app.settle();
        app.drag(app.at("graph", 0, 0.5), app.at("graph", -1, -0.5));
        app.drag(app.at("graph", -1, -0.5), app.at("graph", 1, -0.5));
        app.drag(app.at("graph", 1, -0.5), app.at("graph", 0, 0.5));
        assertThat(graph().edges())
                .containsExactly(new Graph.Edge(0, 1, 1), new Graph.Edge(1, 2, 1), new Graph.Edge(0, 2, 1));
        assertThat(app.text("headline")).contains("the optimum is 2", "bound is 2.25.");
        app.drag(app.at("graph", 0, 0.5), app.at("graph", 1, -0.5));
        assertThat(graph().edges()).hasSize(2);
        IntStream.range(0, 5).forEach(edit -> app.click("undo"));
        assertThat(app.hits("graph")).isEmpty();
        app.click("undo");
        assertThat(graph().size()).isEqualTo(10);
    }

    @Test
    void withTheSidesApartAFlippedNodeGoesAcross() {
        app.click("go-max-cut");
        double[] sides = app.column("vectors", "side");
        PlotView plot = app.plot("graph");
        Callable<Boolean> parted = () -> plot.frame().stream()
                .anyMatch(frame -> frame.hits().stream()
                        .allMatch(hit -> !(hit.key() instanceof GraphFigures.NodeKey key)
                                || frame.valueX(hit.box().centreX()) * sides[key.node()] < -0.4));
        assertThat(Driver.get(parted)).isFalse();
        app.click("sides-apart");
        app.until(parted);
        Driver.run(() -> app.model(MaxCutModel.class).match().flip(0));
        sides[0] *= -1;
        app.until(parted);
        assertThat(Vectors.sum(app.column("graph", "cut"))).isEqualTo(graph().cut(sides));
    }

    @Test
    void playDropsTheRunsOwnSamples() {
        app.click("go-max-cut");
        double[] all = app.column("cuts", "ratio");
        Playback playback = app.model(MaxCutModel.class).match().playback();
        app.click("play");
        app.until(() -> app.find("falling-sample").isPresent());
        app.until(() -> playback.dropped().getValue().orElse(0) >= 2);
        app.click("play");
        double[] some = app.column("cuts", "ratio");
        assertThat(some.length).isBetween(2, 999);
        assertThat(all).startsWith(some);
        assertThat(app.text("headline"))
                .startsWith("After " + some.length + " samples the mean ratio is "
                        + Numbers.ratio(Vectors.sum(some) / some.length));
        assertThat(Vectors.sum(app.column("graph", "cut")))
                .isCloseTo(app.column("cuts", "value")[some.length - 1], within(1e-9));
        app.click("drop-all");
        assertThat(app.column("cuts", "ratio")).isEqualTo(all);
        app.click("play");
        app.click("go-explore");
        assertThat(Driver.get(playback.playing()::getValue)).isFalse();
    }

    @Test
    void anyFrameLeadsBackToACutThatCanBePlayedOn() {
        app.click("go-max-cut");
        app.click("cut-details-2");
        double[] first = app.column("decoded", "diagonal");
        app.click("another-frame");
        assertThat(app.column("decoded", "diagonal")).isNotEqualTo(first);
        double cut = graph().cut(app.column("decoded", "side"));
        assertThat(app.column("climb", "value")).isSorted().endsWith(cut);
        app.click("take-decoded");
        assertThat(app.text("score-0")).isEqualTo("Yours " + (int) cut);
    }

    @Test
    void aLessonsMovesWaitForItsGraph() {
        app.click("go-max-cut");
        Script script = app.model(MaxCutModel.class).script();
        Driver.run(() -> Stream.of("family=cycle", "nodes=5", "yours=1", "flip=3", "light=1, 2")
                .forEach(line -> script.prepare(line.split("=", -1)[0], line.split("=", -1)[1])
                        .run()));
        app.settle();
        assertThat(Driver.get(() -> Stream.of("yours", "short-of-best", "edge-angle")
                        .map(name -> script.fact(name).orElseThrow())
                        .toList()))
                .containsExactly("4", "0", "144.0");
    }
}
