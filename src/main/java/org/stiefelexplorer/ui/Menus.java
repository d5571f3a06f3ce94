package org.stiefelexplorer.ui;

import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import org.stiefelexplorer.cli.CommandText.Shell;
import org.stiefelexplorer.ui.kit.Appearance;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.kit.internal.linear.MatchDialog;
import org.stiefelexplorer.ui.lessons.Authoring;
import org.stiefelexplorer.ui.lessons.LessonPlayer;

/** The menu bar, which holds every command that has a shortcut. */
final class Menus {
    private final Desk desk;
    private final MenuBar bar = new MenuBar();

    Menus(
            Desk desk,
            Workspace workspace,
            Opening opening,
            Saving saving,
            Closing closing,
            LessonPlayer lessons,
            Authoring authoring) {
        this.desk = desk;
        Appearance appearance = desk.appearance();
        Menu recent = new Menu("Open _recent");
        Menu file = new Menu(
                "_File",
                null,
                item("open", "_Open…", "Shortcut+O", opening::ask),
                recent,
                item("gallery", "_Gallery…", "Shortcut+G", opening::gallery),
                item(
                        "match-points",
                        "_Match two tables of points…",
                        "",
                        () -> new MatchDialog(desk, workspace::choose)),
                item("open-lesson", "Open a _lesson…", "", opening::askForLesson),
                new SeparatorMenuItem(),
                item("save", "_Save what is on screen…", "Shortcut+S", saving::saveExperiment),
                item("export-instance", "Export the _instance…", "", saving::exportInstance),
                item("export-best", "Export the _best Q…", "", saving::exportBest),
                item("export-factors", "Export the _factors of W*…", "", saving::exportFactors),
                item("export-all", "Export _all tables and figures…", "Shortcut+E", saving::exportAll),
                new SeparatorMenuItem(),
                item("quit", "_Quit", "Shortcut+Q", closing::close));
        file.setOnShowing(event -> {
            recent.getItems()
                    .setAll(desk.preferences().recentFiles().stream()
                            .map(path -> recentItem(path, opening))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });

        MenuItem undo = item("undo", "_Undo", "Shortcut+Z", desk.history()::undo);
        MenuItem redo = item("redo", "_Redo", "Shortcut+Shift+Z", desk.history()::redo);
        desk.history().canUndo().subscribe(can -> undo.setDisable(!can));
        desk.history().canRedo().subscribe(can -> redo.setDisable(!can));
        Menu edit = new Menu(
                "_Edit",
                null,
                undo,
                redo,
                new SeparatorMenuItem(),
                item("paste", "_Paste cells as an instance", "Shortcut+Shift+V", opening::paste),
                item("edit", "_Edit the instance…", "", opening::edit));
        for (Shell shell : desk.system().shells()) {
            Runnable copy = () -> saving.copyCommand(shell);
            edit.getItems()
                    .add(
                            switch (shell) {
                                case POSIX -> item("copy-command", "_Copy as command", "Shortcut+Shift+C", copy);
                                case CMD ->
                                    item(
                                            "copy-command",
                                            "_Copy as command for Command Prompt",
                                            "Shortcut+Shift+C",
                                            copy);
                                case POWERSHELL -> item("copy-powershell", "Copy as command for Po_werShell", "", copy);
                            });
        }
        if (desk.system().menusHearUsedKeys()) {
            Stream.of(undo, redo).forEach(this::yieldToTextFields);
        }

        Menu run = new Menu(
                "_Run",
                null,
                item(
                        "run",
                        "_Run",
                        "F5",
                        () -> workspace.current().get().model().run()),
                item("cancel", "_Cancel", "", desk::cancelJobs),
                item(
                        "reset",
                        "Re_set this screen",
                        "Shortcut+R",
                        () -> workspace.current().get().view().reset()));

        Menu view = new Menu("_View");
        for (Screen screen : workspace.screens()) {
            view.getItems()
                    .add(item(
                            screen.id(),
                            screen.title(),
                            "Shortcut+" + (view.getItems().size() + 1),
                            () -> workspace.current().set(screen)));
        }
        view.getItems()
                .addAll(
                        toggle("lessons", "_Lessons", "Shortcut+L", lessons.open()),
                        new SeparatorMenuItem(),
                        toggle("dark", "_Dark theme", "Shortcut+D", appearance.dark()),
                        toggle(
                                "present",
                                "_Presentation mode",
                                desk.system().presentationKeys(),
                                appearance.presenting()),
                        new SeparatorMenuItem(),
                        item("larger", "Larger text", "Shortcut+Equals", () -> appearance.zoom(1)),
                        item("smaller", "Smaller text", "Shortcut+Minus", () -> appearance.zoom(-1)),
                        item("normal", "Normal text", "Shortcut+0", () -> appearance.zoom(0)));

        Menu help = new Menu(
                "_Help",
                null,
                item("shortcuts", "_Keyboard shortcuts", "F1", () -> HelpDialogs.shortcuts(desk, bar)),
                item("glossary", "_Glossary", "", () -> HelpDialogs.glossary(desk)),
                item("about", "_About", "", () -> HelpDialogs.about(desk)));
        bar.getMenus().addAll(file, edit, run, view, teaching(authoring), help);
        bar.setUseSystemMenuBar(true);
        bar.setAccessibleText("Menus");
    }

    private Menu teaching(Authoring authoring) {
        return new Menu(
                "_Teach",
                null,
                item("write-lesson", "_Write a lesson", "Shortcut+Shift+L", authoring::show),
                item("add-step", "_Add this view as a step", "Shortcut+K", authoring::addView),
                new SeparatorMenuItem(),
                item("new-lesson", "_New lesson", "", authoring::startNew),
                item("edit-lesson", "_Edit a lesson…", "", authoring::chooseToEdit),
                new SeparatorMenuItem(),
                item("export-handout", "Export a _handout…", "", authoring::chooseForHandout));
    }

    MenuBar bar() {
        return bar;
    }

    private MenuItem item(String id, String text, String keys, Runnable action) {
        MenuItem item = named(new MenuItem(text), id, keys);
        item.setOnAction(event -> desk.attempt(action));
        return item;
    }

    /** The item has no keys while a text field has the focus, so that one key does not undo twice. */
    private void yieldToTextFields(MenuItem item) {
        KeyCombination keys = item.getAccelerator();
        desk.stage()
                .sceneProperty()
                .flatMap(Scene::focusOwnerProperty)
                .subscribe(focus -> item.setAccelerator(focus instanceof TextInputControl ? null : keys));
    }

    private MenuItem recentItem(Path path, Opening opening) {
        MenuItem item = item("recent", path.toString(), "", () -> opening.open(path));
        item.setMnemonicParsing(false);
        return item;
    }

    private static MenuItem toggle(String id, String text, String keys, BooleanProperty property) {
        CheckMenuItem item = named(new CheckMenuItem(text), id, keys);
        item.selectedProperty().bindBidirectional(property);
        return item;
    }

    private static <T extends MenuItem> T named(T item, String id, String keys) {
        item.setId("menu-" + id);
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(keys));
        }
        return item;
    }
}
