package org.stiefelexplorer.ui.kit;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A screen's place in the window. Its view is built when it is first needed. */
public final class Screen {
    private final String id;
    private final String title;
    private final Feather icon;
    private final ScreenModel model;
    private final List<String> panels;
    private final Supplier<ScreenView> builder;
    private @Nullable ScreenView view;

    public Screen(
            String id,
            String title,
            Feather icon,
            ScreenModel model,
            List<String> panels,
            Supplier<ScreenView> builder) {
        this.panels = panels;
        this.id = id;
        this.title = title;
        this.icon = icon;
        this.model = model;
        this.builder = builder;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public Feather icon() {
        return icon;
    }

    public ScreenModel model() {
        return model;
    }

    /** The ids of the view's panels, which lessons are checked against without building it. */
    public List<String> panels() {
        return panels;
    }

    /** Returns what puts the view's tabs and enlarged panels back as they are now, without building it for that. */
    public Runnable bookmark() {
        if (view != null) {
            return view.bookmark();
        }
        return () -> {
            if (view != null) {
                view.showAsBuilt();
            }
        };
    }

    public ScreenView view() {
        if (view == null) {
            view = builder.get();
        }
        return view;
    }
}
