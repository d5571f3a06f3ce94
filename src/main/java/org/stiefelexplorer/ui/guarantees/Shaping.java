package org.stiefelexplorer.ui.guarantees;

import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.stiefelexplorer.theory.internal.ShapedDistribution;

/** The distribution that the user shapes, and the bar in their hand. */
final class Shaping {
    private final ObjectProperty<ShapedDistribution> distribution =
            new SimpleObjectProperty<>(ShapedDistribution.SPREAD);
    private final IntegerProperty bar = new SimpleIntegerProperty();

    /** The shape when the bar was taken. Each pull starts from it, so that dragging back brings it back. */
    private ShapedDistribution taken = ShapedDistribution.SPREAD;

    ObjectProperty<ShapedDistribution> distribution() {
        return distribution;
    }

    IntegerProperty bar() {
        return bar;
    }

    double chance() {
        return distribution.get().chance(bar.get());
    }

    void take(int index) {
        taken = distribution.get();
        bar.set(index);
    }

    void pull(double chance) {
        distribution.set(taken.with(bar.get(), chance));
    }

    void reset() {
        distribution.set(ShapedDistribution.SPREAD);
        take(0);
    }
}
