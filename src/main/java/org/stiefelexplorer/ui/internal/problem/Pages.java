package org.stiefelexplorer.ui.internal.problem;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.layout.StackPane;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Part;

/** Parts of which the one that the model names is in the scene. */
final class Pages extends StackPane implements Part {
    private final List<Part> parts;
    private Part current;
    private Set<String> singled = Set.of();

    Pages(Collection<Part> all) {
        parts = List.copyOf(all);
        current = parts.get(0);
        setMinSize(0, 0);
        getChildren().add(current.region());
    }

    void show(Part part) {
        if (!part.equals(current)) {
            current = part;
            getChildren().setAll(part.region());
            singleOut(singled);
        }
    }

    @Override
    public boolean singleOut(Set<String> ids) {
        singled = ids;
        boolean any = current.singleOut(ids);
        Controls.show(this, any);
        return any;
    }

    @Override
    public double reflow(boolean narrow) {
        return parts.stream().mapToDouble(part -> part.reflow(narrow)).max().orElse(0);
    }

    @Override
    public Stream<Card> cards() {
        return parts.stream().flatMap(Part::cards);
    }
}
