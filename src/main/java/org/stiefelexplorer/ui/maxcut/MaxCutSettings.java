package org.stiefelexplorer.ui.maxcut;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.ui.kit.Chooser;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Field;
import org.stiefelexplorer.ui.kit.SharedSettings;

/** Max-Cut's sidebar. */
final class MaxCutSettings {
    private MaxCutSettings() {}

    static List<Node> sections(MaxCutModel model, MaxCutView.Links links, GraphEditor editor) {
        Node hyperplanes = Controls.section(
                "Hyperplane",
                Controls.filledRow(
                        Controls.button(
                                "draw-another",
                                "Redraw",
                                Feather.SHUFFLE,
                                "Draw another random hyperplane",
                                model.match()::drawAnother),
                        Controls.button(
                                "show-best",
                                "Best drawn",
                                "Show the best of the 1,000 random hyperplanes",
                                model.match()::showBest)));
        return List.of(source(model, links), modes(model, editor), hyperplanes);
    }

    private static Node modes(MaxCutModel model, GraphEditor editor) {
        Button together = Controls.button(
                "one-side",
                "Start from one side",
                "Put every node on one side, and build your cut from there",
                () -> model.match().adopt(node -> 1));
        Node flipping = Controls.column(
                Controls.checkBox("sides-apart", "Sides apart", model.sidesApart()),
                Controls.filledRow(together),
                Controls.note(
                        "Click a node to flip it to the other side. Point at an edge to find it in the other plots.",
                        "muted"));
        Node editing = editor.controls();
        model.mode().subscribe(mode -> {
            Controls.show(flipping, mode == MaxCutModel.Mode.FLIP);
            Controls.show(editing, mode == MaxCutModel.Mode.EDIT);
        });
        return Controls.section(
                "By hand",
                Controls.segments(
                        "mode",
                        List.of(MaxCutModel.Mode.values()),
                        mode -> mode == MaxCutModel.Mode.FLIP ? "Flip nodes" : "Edit graph",
                        model.mode()),
                flipping,
                editing);
    }

    private static Node source(MaxCutModel model, MaxCutView.Links links) {
        Chooser<Optional<Family>> family = new Chooser<>(
                model,
                "family",
                "Graph",
                () -> Stream.concat(
                                model.isGenerated() ? Stream.empty() : Stream.of(Optional.<Family>empty()),
                                MaxCutModel.FAMILIES.stream().map(Optional::of))
                        .toList(),
                item -> item.map(Family::title).orElse("Your graph"),
                () -> Optional.of(model.recipe().family()).filter(chosen -> model.isGenerated()),
                item -> item.ifPresent(
                        chosen -> model.generate(chosen, model.recipe().m(), model.seed())));
        Field nodes = Field.whole(
                        model,
                        "nodes",
                        "Nodes",
                        () -> model.recipe().m(),
                        count -> model.generate(model.recipe().family(), count, model.seed()))
                .withSlider(
                        () -> 2,
                        () -> 60,
                        1,
                        value -> model.generate(model.recipe().family(), (int) value, model.seed()));
        Field seed = SharedSettings.seed(
                model,
                model::seed,
                value -> model.generate(model.recipe().family(), model.recipe().m(), value));
        Label about = Controls.note("", "muted");
        model.onSettings(() -> {
            Controls.show(nodes, model.isGenerated());
            Controls.show(seed, model.isGenerated());
            about.setText(model.source()
                    .filter(any -> !model.isGenerated())
                    .map(loaded -> loaded.instance().name() + (loaded.isUnsaved() ? " (not saved)" : ""))
                    .orElse(""));
        });
        return Controls.section(
                "Graph",
                Controls.filledRow(
                        Controls.button("open", "Open…", "Open a graph file", links.open()),
                        Controls.button(
                                "to-explore",
                                "Show in Explore",
                                "Compare the schemes on this graph in Explore",
                                () -> model.source().ifPresent(links.explore()))),
                family,
                about,
                nodes,
                seed);
    }
}
