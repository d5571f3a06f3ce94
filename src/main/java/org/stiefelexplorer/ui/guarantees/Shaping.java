package org.stiefelexplorer.ui.guarantees;

import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.stiefelexplorer.theory.internal.ShapedDistribution;

/** The distribution that the user shapes, and the bar in their hand. */
final class Shaping {
    /** Empty for the opening shape, which takes long enough to work out to delay the window. */
    private final ObjectProperty<Optional<ShapedDistribution>> shaped = new SimpleObjectProperty<>(Optional.empty());

    private final IntegerProperty bar = new SimpleIntegerProperty();

    /** The shape when the bar was taken. Each pull starts from it, so that dragging back brings it back. */
    private Optional<ShapedDistribution> taken = Optional.empty();

    ObjectProperty<Optional<ShapedDistribution>> shaped() {
        return shaped;
    }

    ShapedDistribution distribution() {
        return shaped.get().orElse(ShapedDistribution.SPREAD);
    }

    void show(ShapedDistribution distribution) {
        shaped.set(Optional.of(distribution).filter(other -> !other.equals(ShapedDistribution.SPREAD)));
    }

    IntegerProperty bar() {
        return bar;
    }

    double chance() {
        return distribution().chance(bar.get());
    }

    void take(int index) {
        taken = shaped.get();
        bar.set(index);
    }

    void pull(double chance) {
        show(taken.orElse(ShapedDistribution.SPREAD).with(bar.get(), chance));
    }

    void reset() {
        shaped.set(Optional.empty());
        take(0);
    }
}
