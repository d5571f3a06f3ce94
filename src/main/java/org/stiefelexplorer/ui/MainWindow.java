package org.stiefelexplorer.ui;

import java.util.Optional;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.Assets;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.kit.internal.undo.Gestures;
import org.stiefelexplorer.ui.lessons.Authoring;
import org.stiefelexplorer.ui.lessons.LessonPanel;
import org.stiefelexplorer.ui.lessons.LessonPlayer;

/** The shell: menus, navigation, the screen on show, the lessons and the status bar. */
final class MainWindow {

    private final Desk desk;
    private final Workspace workspace;
    private final LessonPlayer lessons;
    private final Authoring authoring;
    private final Opening opening;
    private final Saving saving;
    private final BorderPane root = new BorderPane();
    private final BorderPane centre = new BorderPane();
    private @Nullable LessonPanel lessonPanel;

    MainWindow(Desk desk) {
        this.desk = desk;
        workspace = new Workspace(
                desk, () -> files().ask(), () -> files().gallery(), () -> desk.attempt(() -> files().edit()));
        lessons = new LessonPlayer(desk, workspace.screens(), workspace.current()::set);
        authoring = new Authoring(
                desk,
                lessons,
                workspace.screens(),
                workspace.current(),
                other -> new Workspace(other, () -> {}, () -> {}, () -> {}).screens());
        opening = new Opening(desk, workspace, lessons, authoring);
        saving = new Saving(desk, workspace, authoring);
        authoring.saveBy(saving::save);
        lessons.beforeStart(() -> workspace.found.keep(saving.unsavedOnScreens()));
        lessons.playing().subscribe((before, playing) -> {
            if (!playing) {
                workspace.found.giveBack();
                showScreen(workspace.current().get());
            }
        });
        Closing closing = new Closing(desk, saving);
        MenuBar menus = new Menus(desk, workspace, opening, saving, closing, lessons, authoring).bar();

        centre.setTop(new NoticeBar(desk));
        centre.setMinSize(0, 0);
        root.setTop(menus);
        root.setCenter(centre);
        root.setLeft(new NavigationRail(desk, workspace, lessons));
        root.setBottom(new StatusLine(desk).node());
        root.getStyleClass().add("window");
        desk.appearance().style(root);
        root.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() || event.getDragboard().hasString()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        root.setOnDragDropped(event -> event.setDropCompleted(opening.accept(event.getDragboard())));

        desk.appearance().presenting().subscribe((before, presenting) -> {
            // Its shortcuts work only while the menu bar is in the scene.
            Controls.show(menus, !presenting);
            desk.stage().setFullScreen(presenting);
            showScreen(workspace.current().get());
            root.requestFocus();
        });
        desk.stage().setOnCloseRequest(event -> {
            event.consume();
            closing.close();
        });
    }

    Saving saving() {
        return saving;
    }

    Opening files() {
        return opening;
    }

    /** Points to the lessons, on the very first start. */
    void welcome() {
        if (desk.preferences().text("welcomed").isEmpty()) {
            desk.preferences().put("welcomed", true);
            desk.inform(
                    "New to semidefinite programs? Nine short lessons lead from cutting a graph to real data.",
                    Optional.of(new Desk.Remedy(
                            "Start the lessons", () -> lessons.open().set(true))));
        }
    }

    Workspace workspace() {
        return workspace;
    }

    private void showScreen(Screen screen) {
        screen.view()
                .settingsShown()
                .set(!lessons.open().get() && !desk.appearance().presenting().get());
        centre.setCenter(screen.view());
        desk.stage().setTitle(screen.title() + " – Stiefel Explorer");
    }

    private void showLessons(boolean open) {
        if (open && lessonPanel == null) {
            lessonPanel = new LessonPanel(desk, lessons, workspace.screens(), opening::askForLesson);
            lessonPanel.getChildren().add(authoring.invitation());
        }
        if (open) {
            desk.dropInformation();
        }
        showSidePanel();
        showScreen(workspace.current().get());
        root.requestFocus();
    }

    private void showSidePanel() {
        boolean writing =
                authoring.open().get() && !desk.appearance().presenting().get();
        root.setRight(lessons.open().get() ? lessonPanel : writing ? authoring.panel() : null);
    }

    void show() {
        workspace.current().subscribe(this::showScreen);
        lessons.open().subscribe(this::showLessons);
        authoring.open().subscribe((before, now) -> showSidePanel());
        desk.appearance().presenting().subscribe((before, now) -> showSidePanel());
        Stage stage = desk.stage();

        Scene scene = new Scene(root);
        // JavaFX can lose track of the root's bounds until they are read, and then paints nothing outside the old ones.
        scene.addPreLayoutPulseListener(root::getBoundsInParent);
        Gestures.watch(scene, desk.history());
        new Keys(desk, workspace, lessons, opening).install(scene);
        desk.firstFrame().await(scene);
        stage.setScene(scene);
        stage.getIcons().setAll(new Image(Assets.url("icon.png").toExternalForm()));
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint("");
        WindowSize.show(desk);
        root.requestFocus();
    }
}
