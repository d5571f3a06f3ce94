package org.stiefelexplorer.ui.guarantees;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Field;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.ScreenView;
import org.stiefelexplorer.ui.kit.SharedSettings;
import org.stiefelexplorer.ui.kit.Tabs;

/** The Guarantees screen. */
public final class GuaranteesView extends ScreenView {
    public static final List<String> PANELS = List.of(
            "shape",
            "mean-root",
            "parabola",
            "floor",
            "arrows",
            "why-squared",
            "links",
            "stretches-of-g",
            "chain",
            "curves",
            "definition",
            "beta",
            "beta-curve",
            "claim",
            "example-matrix",
            "counterexample");

    private final Tabs tabs;

    /** The sentence for each tab, once its numbers are there. */
    private final List<Optional<String>> headlines = new ArrayList<>(Collections.nCopies(6, Optional.empty()));

    public GuaranteesView(Desk desk, GuaranteesModel model) {
        super(desk, model);
        tabs = new Tabs(
                "topic",
                List.of(
                        Map.entry(
                                "One number", OneNumberPage.build(desk, model.shaping(), text -> setHeadline(0, text))),
                        Map.entry("Two arrows", ArrowsPage.build(desk, model.arrow(), text -> setHeadline(1, text))),
                        Map.entry("Four links", ProofPage.build(desk, model, text -> setHeadline(2, text))),
                        Map.entry("All guarantees", CurvesPage.build(desk, model, text -> setHeadline(3, text))),
                        Map.entry("Table of β", BetaPage.build(desk, model, text -> setHeadline(4, text))),
                        Map.entry(
                                "Counterexample",
                                CounterexamplePage.build(desk, model, text -> setHeadline(5, text)))));
        arrange(tabs, () -> settings(model));
        tabs.selectedIndex().subscribe(this::speak);
    }

    private List<Node> settings(GuaranteesModel model) {
        Field n = SharedSettings.rows(model, model::n, model::setN)
                .withSlider(() -> 1, () -> 100, 1, value -> model.setN((int) value));
        model.infinite().subscribe(n::setDisable);
        Node size = Controls.section("Size", n, Controls.checkBox("infinite", "n without end", model.infinite()));
        Node ticks = CurvesPage.ticks(model);
        Node story = Controls.section(
                "Where the 3 comes from",
                new Prose(
                        "The rounding has a guarantee of 1/3, and the reason needs only one random number s ≥ 0. Its mean E s is 1, and its second moment, the mean E s² of its square, is 3.",
                        "muted"),
                new Prose(
                        "Drag a bar up or down, or use the arrow keys in the plot. Four links then carry what you find over to frames.",
                        "muted"));
        Node overlap = Controls.section(
                "The overlap",
                new Prose(
                        "Rounding turns the matrix G into the frame Q. The proof first shows that the two overlap, and then that a large overlap needs a large value.",
                        "muted"),
                new Prose(
                        "Drag the tip of Q's arrow, or use the arrow keys in the plot. These arrows are yours, and belong to no instance.",
                        "muted"));
        Node instance = Controls.section(
                "Instance",
                new Prose("The links are measured on the instance that the other screens show.", "muted"),
                Controls.checkBox("on-tight", "Take the tight instance", model.onTight()));
        tabs.selectedIndex().subscribe(tab -> {
            Controls.show(story, tab == 0);
            Controls.show(overlap, tab == 1);
            Controls.show(instance, tab == 2);
            Controls.show(size, tab == 3);
            Controls.show(ticks, tab == 3);
        });
        return List.of(
                story,
                overlap,
                instance,
                size,
                ticks,
                Controls.section(
                        "How to read this",
                        new Prose(
                                "A guarantee is a floor under the mean ratio on every instance. One sample may fall below it, and a typical instance does far better.",
                                "muted")));
    }

    private void speak() {
        say(headlines.get(tabs.selectedIndex().getValue()));
    }

    private void setHeadline(int tab, Optional<String> text) {
        headlines.set(tab, text);
        Platform.runLater(this::speak);
    }
}
