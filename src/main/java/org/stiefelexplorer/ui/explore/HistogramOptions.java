package org.stiefelexplorer.ui.explore;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.stiefelexplorer.figures.internal.ratios.ChartView;
import org.stiefelexplorer.figures.internal.ratios.RatioChart;

/** How Explore's histogram is looked at. None of it needs new work. */
final class HistogramOptions {
    final BooleanProperty overlaid = new SimpleBooleanProperty();
    final BooleanProperty fitted = new SimpleBooleanProperty();
    final BooleanProperty shaded = new SimpleBooleanProperty();
    final BooleanProperty inValues = new SimpleBooleanProperty();
    final ObjectProperty<Optional<RatioChart>> pinned = new SimpleObjectProperty<>(Optional.empty());

    List<Property<?>> all() {
        return List.of(overlaid, fitted, shaded, inValues, pinned);
    }

    ChartView view() {
        return new ChartView(overlaid.get(), fitted.get(), shaded.get(), inValues.get(), pinned.get());
    }

    void reset() {
        List.of(overlaid, fitted, shaded, inValues).forEach(option -> option.set(false));
        pinned.set(Optional.empty());
    }
}
