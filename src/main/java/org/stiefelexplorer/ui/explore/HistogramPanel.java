package org.stiefelexplorer.ui.explore;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.figures.internal.ratios.RatioChart;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Histogram;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Prose;

/** Explore's main picture, with the ways of looking at it. */
final class HistogramPanel {
    private final HistogramOptions options;
    private final FigureCard card;
    private final Button pin;
    private final Prose crowding = new Prose("", "muted");
    private final CheckBox inValues;
    private final Node offer;
    private Optional<RatioChart> chart = Optional.empty();
    private Optional<Figure> whileSolving = Optional.empty();

    HistogramPanel(Desk desk, HistogramOptions options, ExploreView.SampleOpener opener) {
        this.options = options;
        card = new FigureCard(desk, "histogram", "Ratios of the samples");
        pin = Controls.iconButton(
                "pin",
                Feather.MAP_PIN,
                "Pin this run as a ghost under the next, or take the pin away",
                () -> options.pinned.set(options.pinned.get().isPresent() ? Optional.empty() : chart));
        Button look = Controls.iconButton(
                "histogram-view", Feather.EYE, "Fit the axis, shade the optimum, or show values", () -> {});
        ContextMenu menu = new ContextMenu();
        look.setOnAction(event -> {
            CheckMenuItem fit = item("fit", "Fit the axis to the samples", options.fitted);
            fit.setDisable(options.inValues.get());
            menu.getItems()
                    .setAll(
                            fit,
                            item("shade", "Shade from the best " + words().noun() + " to the bound", options.shaded),
                            item("values", axisInValues(), options.inValues));
            menu.show(look, Side.BOTTOM, 0, 0);
        });
        card.addTools(Controls.checkBox("overlay", "Overlay", options.overlaid), pin, look);

        crowding.setId("crowding");
        inValues = Controls.checkBox("in-values", "Axis in values", options.inValues);
        offer = Controls.row(Controls.growing(crowding), inValues);
        card.addFooter(offer);
        card.plot().onClick(pointer -> bin(pointer.key()).ifPresent(bin -> open(bin, opener)));
        options.all().forEach(option -> option.subscribe((before, now) -> draw()));
    }

    private static CheckMenuItem item(String id, String text, BooleanProperty option) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setId("view-" + id);
        item.setSelected(option.get());
        item.setOnAction(event -> option.set(item.isSelected()));
        return item;
    }

    FigureCard card() {
        return card;
    }

    /** Shows a run that has samples, or else the solver's progress, or nothing. */
    void show(Optional<RatioChart> samples, Optional<Figure> progress) {
        chart = samples.filter(now -> !now.run().results().isEmpty());
        whileSolving = progress;
        draw();
    }

    /** Calls back with the scheme whose bar is pointed at. */
    void onPoint(Consumer<Optional<Heuristic>> handler) {
        card.plot().onPoint(key -> handler.accept(bin(key).map(bin -> (Heuristic) bin.key())));
    }

    void light(Optional<Heuristic> scheme) {
        card.plot()
                .light(scheme.flatMap(lit -> chart.flatMap(
                        now -> card.plot().figure().map(figure -> now.lighting(figure, options.view(), lit)))));
    }

    private void draw() {
        card.retitle(
                whileSolving.isPresent()
                        ? "Solving: the gap so far"
                        : (options.inValues.get() ? words().title() + "s" : "Ratios") + " of the samples");
        card.show(whileSolving.or(() -> chart.map(now -> now.figure(options.view()))));
        boolean pinned = options.pinned.get().isPresent();
        pin.pseudoClassStateChanged(PseudoClass.getPseudoClass("on"), pinned);
        pin.setDisable(!pinned && chart.isEmpty());
        Optional<String> reason = chart.flatMap(RatioChart::crowding);
        crowding.setText(reason.orElse(""));
        inValues.setText(axisInValues());
        inValues.setAccessibleText(axisInValues());
        Controls.show(offer, reason.isPresent());
    }

    private ValueWords words() {
        return chart.map(now -> ValueWords.of(now.run().instance())).orElse(ValueWords.VALUE);
    }

    private String axisInValues() {
        return "Axis in " + words().noun() + "s";
    }

    private static Optional<Histogram.Bin> bin(Optional<Object> key) {
        return key.filter(Histogram.Bin.class::isInstance).map(Histogram.Bin.class::cast);
    }

    private void open(Histogram.Bin bin, ExploreView.SampleOpener opener) {
        Heuristic scheme = (Heuristic) bin.key();
        chart.ifPresent(now -> now.run()
                .samples(scheme)
                .ifPresent(samples -> now.sampleIn(samples, bin, options.view())
                        .ifPresent(index -> opener.open(now.run(), scheme, index))));
    }
}
