package org.stiefelexplorer.ui;

import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Separator;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.stiefelexplorer.ui.kit.Appearance;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.lessons.LessonPlayer;

/** The buttons down the left edge: one for each screen, the lessons, undo and redo, the theme and presentation mode. */
final class NavigationRail extends VBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    NavigationRail(Desk desk, Workspace workspace, LessonPlayer lessons) {
        getStyleClass().add("rail");
        setMinHeight(0);
        setMinWidth(USE_PREF_SIZE);
        List<Button> places = new ArrayList<>();
        for (Screen screen : workspace.screens()) {
            Button button = place(
                    "go-" + screen.id(),
                    screen.title(),
                    screen.icon(),
                    () -> workspace.current().set(screen));
            workspace.current().subscribe(current -> button.pseudoClassStateChanged(CURRENT, current.equals(screen)));
            places.add(button);
        }
        Button lessonsButton = place(
                "go-lessons",
                "Lessons",
                Feather.BOOK_OPEN,
                () -> lessons.open().set(!lessons.open().get()));
        lessons.open().subscribe(open -> lessonsButton.pseudoClassStateChanged(CURRENT, open));
        getChildren().addAll(places);
        places.add(lessonsButton);

        Appearance appearance = desk.appearance();
        Button theme = Controls.iconButton(
                "toggle-theme",
                Feather.MOON,
                "Switch between the light and dark themes",
                () -> appearance.dark().set(!appearance.dark().get()));
        appearance
                .dark()
                .subscribe(dark -> ((FontIcon) theme.getGraphic()).setIconCode(dark ? Feather.SUN : Feather.MOON));
        Button present = Controls.iconButton(
                "toggle-presentation",
                Feather.MONITOR,
                "Presentation mode ("
                        + KeyCombination.valueOf(desk.system().presentationKeys())
                                .getDisplayText() + ")",
                () -> appearance.presenting().set(!appearance.presenting().get()));
        Button undo = Controls.iconButton("undo", Feather.CORNER_UP_LEFT, "Undo", desk.history()::undo);
        Button redo = Controls.iconButton("redo", Feather.CORNER_UP_RIGHT, "Redo", desk.history()::redo);
        desk.history().canUndo().subscribe(can -> undo.setDisable(!can));
        desk.history().canRedo().subscribe(can -> redo.setDisable(!can));
        GridPane tools = new GridPane();
        tools.setAlignment(Pos.CENTER);
        tools.addRow(0, undo, redo);
        tools.addRow(1, theme, present);
        getChildren().addAll(new Separator(), lessonsButton, Controls.growingDown(new Region()), tools);

        // Large type needs the room more than the names, which the tooltips still give.
        appearance.fontSize().subscribe(size -> {
            boolean icons = size.doubleValue() > 15;
            pseudoClassStateChanged(PseudoClass.getPseudoClass("icons"), icons);
            places.forEach(
                    button -> button.setContentDisplay(icons ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.TOP));
        });
    }

    private static Button place(String id, String title, Feather icon, Runnable action) {
        Button button = Controls.styled(Controls.button(id, title, icon, title, action), "place");
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }
}
