package org.stiefelexplorer.ui.kit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** Parts side by side or stacked, which share the room by weight. A stacked part of weight 0 takes the height that it needs. */
public final class Split extends Pane implements Part {
    private static final double GAP = 8;

    private final boolean alwaysStacked;
    private final Map<Part, Double> weights = new LinkedHashMap<>();

    /** The heights that the parts need while the page is narrow, which then stand in for their weights. */
    private final Map<Part, Double> needs = new HashMap<>();

    private Split(boolean stacked) {
        this.alwaysStacked = stacked;
        setMinSize(0, 0);
        setPrefSize(100, 100);
    }

    public static Split row() {
        return new Split(false);
    }

    public static Split stack() {
        return new Split(true);
    }

    public Split with(double weight, Part part) {
        weights.put(part, weight);
        getChildren().add(part.region());
        return this;
    }

    @Override
    public boolean singleOut(Set<String> ids) {
        List<Part> wanted =
                weights.keySet().stream().filter(part -> part.singleOut(ids)).toList();
        // Hidden parts stay out of the scene, so that they cost no styling until they are first shown.
        List<Region> shown = wanted.stream().map(Part::region).toList();
        if (!shown.equals(getChildren())) {
            getChildren().removeIf(child -> !shown.contains(child));
            IntStream.range(0, shown.size())
                    .filter(i -> !getChildren().contains(shown.get(i)))
                    .forEach(i -> getChildren().add(i, shown.get(i)));
        }
        Controls.show(this, !wanted.isEmpty());
        return !wanted.isEmpty();
    }

    @Override
    public double reflow(boolean narrow) {
        weights.forEach((part, weight) -> needs.put(part, part.reflow(narrow) * (weight == 0 ? 0.5 : 1)));
        requestLayout();
        return needs.values().stream().mapToDouble(need -> need).sum();
    }

    @Override
    public boolean turn(int direction) {
        return weights.keySet().stream().anyMatch(part -> part.turn(direction));
    }

    @Override
    public Runnable bookmark() {
        List<Runnable> all = weights.keySet().stream().map(Part::bookmark).toList();
        return () -> all.forEach(Runnable::run);
    }

    @Override
    public Stream<Card> cards() {
        return weights.keySet().stream().flatMap(Part::cards);
    }

    @Override
    protected void layoutChildren() {
        boolean narrow = needs.values().stream().anyMatch(need -> need > 0);
        boolean stacked = alwaysStacked || narrow;
        List<Map.Entry<Part, Double>> shown = weights.entrySet().stream()
                .map(entry -> narrow && entry.getValue() > 0
                        ? Map.entry(entry.getKey(), needs.getOrDefault(entry.getKey(), 1.0))
                        : entry)
                .filter(entry -> entry.getKey().region().isManaged())
                .toList();
        ToDoubleFunction<Map.Entry<Part, Double>> fixed = entry ->
                entry.getValue() == 0 ? Math.ceil(entry.getKey().region().prefHeight(getWidth())) : 0;
        double free = Math.max(
                0,
                (stacked ? getHeight() : getWidth())
                        - GAP * (shown.size() - 1)
                        - shown.stream().mapToDouble(fixed).sum());
        double total = shown.stream().mapToDouble(Map.Entry::getValue).sum();
        double start = 0;
        for (Map.Entry<Part, Double> entry : shown) {
            double end = start + (entry.getValue() == 0 ? fixed.applyAsDouble(entry) : free * entry.getValue() / total);
            double from = Math.rint(start);
            double length = Math.rint(end) - from;
            entry.getKey()
                    .region()
                    .resizeRelocate(
                            stacked ? 0 : from,
                            stacked ? from : 0,
                            stacked ? getWidth() : length,
                            stacked ? length : getHeight());
            start = end + GAP;
        }
    }
}
