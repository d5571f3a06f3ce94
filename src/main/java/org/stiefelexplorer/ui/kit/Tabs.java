package org.stiefelexplorer.ui.kit;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.transform.Scale;

/** Pages of which one shows at a time. A panel that is singled out shows whichever page it is on. */
public final class Tabs extends VBox implements Part {
    private final List<Part> pages;
    private final Split content = Split.stack();
    private final ObjectProperty<Integer> selected = new SimpleObjectProperty<>(0);
    private final Node bar;
    private Set<String> singled = Set.of();

    /** The buttons get the ids "ID-0", "ID-1" and so on. */
    public Tabs(String id, List<Map.Entry<String, Part>> titledPages) {
        getStyleClass().add("tabs");
        setMinSize(0, 0);
        pages = titledPages.stream().map(Map.Entry::getValue).toList();
        pages.forEach(page -> content.with(1, page));
        bar = Controls.segments(
                id,
                IntStream.range(0, pages.size()).boxed().toList(),
                index -> titledPages.get(index).getKey(),
                selected);
        // Where the type is large for the window, the buttons shrink, so that none is out of reach.
        Scale fit = new Scale();
        fit.xProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.min(
                                1,
                                Math.max(1, getWidth())
                                        / Math.max(1, bar.getLayoutBounds().getWidth())),
                        widthProperty(),
                        bar.layoutBoundsProperty()));
        fit.yProperty().bind(fit.xProperty());
        bar.getTransforms().add(fit);
        VBox.setVgrow(content, Priority.ALWAYS);
        getChildren().addAll(bar, content);
        selected.subscribe(index -> singleOut(singled));
    }

    /** The index of the page on show. */
    public ObservableValue<Integer> selectedIndex() {
        return selected;
    }

    @Override
    public boolean singleOut(Set<String> ids) {
        singled = ids;
        boolean any = content.singleOut(ids);
        if (ids.isEmpty()) {
            // No panel has an empty id, so singling that out hides a page.
            pages.forEach(page -> page.singleOut(page.equals(pages.get(selected.get())) ? ids : Set.of("")));
        } else {
            pages.stream()
                    .filter(page -> page.region().isVisible())
                    .findFirst()
                    .map(pages::indexOf)
                    .ifPresent(selected::set);
        }
        Controls.show(bar, ids.isEmpty());
        Controls.show(this, any);
        return any;
    }

    @Override
    public double reflow(boolean narrow) {
        return pages.stream().mapToDouble(page -> page.reflow(narrow)).max().orElse(0) + (narrow ? 3 : 0);
    }

    @Override
    public boolean turn(int direction) {
        int next = selected.get() + direction;
        boolean exists = singled.isEmpty() && next >= 0 && next < pages.size();
        if (exists) {
            selected.set(next);
        }
        return exists;
    }

    @Override
    public Runnable bookmark() {
        Integer page = selected.get();
        Runnable inner = content.bookmark();
        return () -> {
            selected.set(page);
            inner.run();
        };
    }

    @Override
    public Stream<Card> cards() {
        return content.cards();
    }
}
