package org.stiefelexplorer.ui.rounding;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.figures.RoundingFigures;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.ui.kit.Chooser;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Field;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.internal.instance.InstanceChooser;

/** One rounding's sidebar. */
final class RoundingSettings {
    private RoundingSettings() {}

    static List<Node> sections(Desk desk, RoundingModel model) {
        Label how = Controls.note("", "muted");
        model.onSettings(() -> how.setText(
                model.isHandMade()
                        ? "The weights were set by hand. Redraw returns to random ones."
                        : model.scheme().description()));
        Node scheme = new Chooser<>(
                model, "scheme", "Scheme", model::offeredSchemes, Heuristic::title, model::scheme, model::setScheme);
        Field sample = Field.whole(model, "sample", "Sample number", model::sample, model::setSample);
        Button redraw = Controls.button(
                "redraw",
                "Redraw",
                Feather.SHUFFLE,
                "Take the next random sample",
                () -> model.setSample(model.sample() % model.lastSample() + 1));
        return List.of(
                InstanceChooser.section(desk, model),
                Controls.section("Sample", scheme, sample, Controls.filledRow(redraw), how),
                byHand(model));
    }

    private static Node byHand(RoundingModel model) {
        IntegerProperty k = new SimpleIntegerProperty(1);
        ObjectProperty<List<Double>> z = new SimpleObjectProperty<>(List.of());
        Field which = Field.whole(model, "weight-index", "Factor k", k::get, index -> {
            Limits.requireBetween("k", index, 1, Math.max(1, z.get().size()));
            k.set(index);
        });
        Field weight = new Field(
                        model,
                        "weight",
                        "Weight zₖ",
                        () -> Numbers.fixed(k.get() <= z.get().size() ? z.get().get(k.get() - 1) : 0, 2),
                        text -> {
                            if (Math.abs(Fields.number(text)) > RoundingFigures.WEIGHT_RANGE) {
                                throw new InputException("A weight must be between −3 and 3.");
                            }
                            model.setWeight(k.get() - 1, Fields.number(text));
                        })
                .withSlider(
                        () -> -RoundingFigures.WEIGHT_RANGE,
                        () -> RoundingFigures.WEIGHT_RANGE,
                        0.1,
                        value -> model.setWeight(k.get() - 1, value));
        k.subscribe(index -> {
            which.refresh();
            weight.refresh();
        });
        model.dissection()
                .onShown(shown -> shown.ifPresent(now -> {
                    z.set(now.steps().z());
                    k.set(Math.max(1, Math.min(k.get(), z.get().size())));
                    weight.refresh();
                    Stream.of(which, weight)
                            .forEach(field -> field.setDisable(z.get().isEmpty()));
                }));
        return Controls.section("Set a weight by hand", which, weight);
    }
}
