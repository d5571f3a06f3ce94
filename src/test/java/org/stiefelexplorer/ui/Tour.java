package org.stiefelexplorer.ui;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TextField;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.ui.kit.Screen;

/** Visits every tab of every screen, and every dialog. */
final class Tour {
    private static final List<String> TABS = List.of(
            "problem-page", "relaxation-page", "details", "cut-details", "tight-details", "compare-details", "topic");

    private Tour() {}

    static void screens(Driver app, Consumer<String> look) {
        for (Screen screen : app.window.workspace().screens()) {
            app.menu(screen.id());
            String tabs =
                    TABS.stream().filter(id -> app.shows(id + "-0")).findFirst().orElse("none");
            look.accept(screen.id());
            for (int tab = 1; app.shows(tabs + "-" + tab); tab++) {
                fire(app, tabs + "-" + tab);
                look.accept(screen.id() + "-" + tab);
            }
            if (app.shows(tabs + "-0")) {
                fire(app, tabs + "-0");
            }
            for (int tool = 1; app.shows("tool-" + tool); tool++) {
                fire(app, "tool-" + tool);
                look.accept(screen.id() + "-tool-" + tool);
            }
            if (app.shows("tool-0")) {
                fire(app, "tool-0");
            }
        }
        app.menu("explore");
    }

    static void dialogs(Driver app, Consumer<String> look) {
        Consumer<String> lookAndClose = name -> {
            look.accept(name);
            fire(app, "dismiss");
        };
        for (String dialog : List.of("gallery", "shortcuts", "glossary", "about", "match-points")) {
            app.menu(dialog);
            lookAndClose.accept(dialog);
        }
        app.click("histogram-export");
        app.click("export-pdf");
        lookAndClose.accept("page");
        app.menu("open", Fixtures.path("linear/quadratic-3x3.npz"));
        fire(app, "explain-embedding");
        lookAndClose.accept("embedding");
        app.menu("open", Fixtures.path("files/pandas-default.csv"));
        lookAndClose.accept("import");
        app.menu("open", Fixtures.path("files/short-row.csv"));
        look.accept("notice");
        app.menu("open", Fixtures.path("saved/instance-1-factor.json"));
        app.menu("edit");
        look.accept("editor");
        TextField entry = app.node("entry-1-1", TextField.class);
        Driver.run(() -> entry.setText("7"));
        fire(app, "matrix-apply");
        app.menu("quit");
        lookAndClose.accept("unsaved");
        app.menu("reset");
    }

    /** The list of lessons, a question and its answer. */
    static void lessons(Driver app, Consumer<String> look) {
        fire(app, "go-lessons");
        look.accept("lessons");
        fire(app, "lesson-2");
        look.accept("lesson-question");
        fire(app, "lesson-next");
        look.accept("lesson-answer");
        fire(app, "all-lessons");
        fire(app, "go-lessons");
        app.menu("explore");
        app.menu("reset");
    }

    /** The lesson editor, empty and with a task of a built-in lesson. */
    static void writing(Driver app, Consumer<String> look) {
        app.menu("max-cut");
        app.menu("write-lesson");
        look.accept("writing-empty");
        fire(app, "edit-lesson");
        look.accept("writing-chooser");
        fire(app, "choose-lesson-1");
        fire(app, "show-step-view");
        look.accept("writing-lessons");
        fire(app, "close-editor");
        app.menu("reset");
        app.menu("explore");
    }

    /** Every screen and the lessons in presentation mode, with the window keeping its size. */
    static void presenting(Driver app, Consumer<String> look) {
        app.present(true);
        for (Screen screen : app.window.workspace().screens()) {
            app.menu(screen.id());
            look.accept("presenting-" + screen.id());
        }
        lessons(app, name -> look.accept("presenting-" + name));
        app.present(false);
    }

    /** Presses a button that may have scrolled out of the robot's reach. */
    static void fire(Driver app, String id) {
        Driver.run(app.node(id, ButtonBase.class)::fire);
        app.settle();
    }
}
