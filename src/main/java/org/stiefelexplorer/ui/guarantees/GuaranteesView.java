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
    public static final List<String> PANELS =
            List.of("curves", "beta", "definition", "links", "chain", "claim", "example-matrix", "counterexample");

    private final Tabs tabs;

    /** The sentence for each tab, once its numbers are there. */
    private final List<Optional<String>> headlines = new ArrayList<>(Collections.nCopies(3, Optional.empty()));

    public GuaranteesView(Desk desk, GuaranteesModel model) {
        super(desk, model);
        tabs = new Tabs(
                "topic",
                List.of(
                        Map.entry("All guarantees", CurvesPage.build(desk, model, text -> setHeadline(0, text))),
                        Map.entry("The proof of 1/3", ProofPage.build(desk, model, text -> setHeadline(1, text))),
                        Map.entry(
                                "The counterexample",
                                CounterexamplePage.build(desk, model, text -> setHeadline(2, text)))));
        arrange(tabs, () -> settings(model));
        tabs.selectedIndex().subscribe(this::speak);
    }

    private List<Node> settings(GuaranteesModel model) {
        Field n = SharedSettings.rows(model, model::n, model::setN)
                .withSlider(() -> 1, () -> 100, 1, value -> model.setN((int) value));
        model.infinite().subscribe(n::setDisable);
        Node size = Controls.section("Size", n, Controls.checkBox("infinite", "n without end", model.infinite()));
        // The other pages do not depend on n.
        tabs.selectedIndex().subscribe(tab -> Controls.show(size, tab == 0));
        return List.of(
                size,
                Controls.section(
                        "How to read this",
                        new Prose(
                                "A guarantee is a floor under the mean ratio on every instance. One sample may fall below it, and a typical instance does far better.",
                                "muted"),
                        new Prose(
                                "The proof, and the rank in β, follow the instance that is solved in Explore.",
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
