package org.stiefelexplorer.ui.compare;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.layout.Region;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.Split;

/** The pages of Compare's tools, of which the model's shows. Singling out a panel of another tool turns to that tool. */
final class ModePages implements Part {
    private final CompareModel model;
    private final Map<Mode, Part> pages;
    private final Split content = Split.stack();
    private boolean isSingled;

    ModePages(CompareModel model, Map<Mode, Part> pages) {
        this.model = model;
        this.pages = new EnumMap<>(pages);
        this.pages.values().forEach(page -> content.with(1, new Page(page)));
    }

    private Part page(Mode mode) {
        return requireNonNull(pages.get(mode));
    }

    /** Whether the tool on show has one of the panels. */
    boolean hasAny(Set<String> ids) {
        return has(model.mode(), ids);
    }

    private boolean has(Mode mode, Set<String> ids) {
        return page(mode).cards().anyMatch(card -> ids.contains(card.getId()));
    }

    @Override
    public boolean singleOut(Set<String> ids) {
        isSingled = !ids.isEmpty();
        if (!hasAny(ids)) {
            Stream.of(Mode.values()).filter(mode -> has(mode, ids)).findFirst().ifPresent(model::setMode);
        }
        return content.singleOut(ids);
    }

    @Override
    public double reflow(boolean narrow) {
        content.reflow(narrow);
        return page(model.mode()).reflow(narrow);
    }

    /** Passes through the tabs of one tool, and then to the next tool. */
    @Override
    public boolean turn(int direction) {
        if (page(model.mode()).turn(direction)) {
            return true;
        }
        List<Mode> modes = List.of(Mode.values());
        int next = modes.indexOf(model.mode()) + direction;
        if (isSingled || next < 0 || next >= modes.size()) {
            return false;
        }
        model.setMode(modes.get(next));
        for (boolean turned = true; turned; ) {
            turned = page(model.mode()).turn(-direction);
        }
        return true;
    }

    @Override
    public Runnable bookmark() {
        List<Runnable> all = pages.values().stream().map(Part::bookmark).toList();
        return () -> all.forEach(Runnable::run);
    }

    @Override
    public Stream<Card> cards() {
        return content.cards();
    }

    @Override
    public Region region() {
        return content;
    }

    /** A tool's page, which shows nothing while another tool is on. */
    private final class Page implements Part {
        private final Part page;

        Page(Part page) {
            this.page = page;
        }

        @Override
        public boolean singleOut(Set<String> ids) {
            // No panel has an empty id, so singling that out hides a page.
            return page.singleOut(page.equals(page(model.mode())) ? ids : Set.of(""));
        }

        @Override
        public double reflow(boolean narrow) {
            return page.reflow(narrow);
        }

        @Override
        public Stream<Card> cards() {
            return page.cards();
        }

        @Override
        public Region region() {
            return page.region();
        }
    }
}
