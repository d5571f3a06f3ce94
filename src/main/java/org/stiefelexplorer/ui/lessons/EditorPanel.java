package org.stiefelexplorer.ui.lessons;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;

/** The side panel in which a lesson is written: its steps in a list, and the chosen one's texts below. */
final class EditorPanel extends VBox {
    private static final double ROW_EMS = 1.9;

    private final Desk desk;
    private final DraftModel model;
    private final ListView<DraftStep> list =
            Controls.named(Controls.styled(new ListView<>(), "steps"), "editor-steps", "The lesson's steps");
    private final VBox heading = Controls.column();
    private final ScrollPane form = Controls.growingDown(Controls.scrolling(new VBox()));
    private final Authoring authoring;
    private Optional<StringProperty> titleShown = Optional.empty();
    private Optional<DraftStep> stepShown = Optional.empty();
    private boolean filling;

    EditorPanel(Desk desk, Authoring authoring, DraftModel model) {
        this.desk = desk;
        this.authoring = authoring;
        this.model = model;
        setId("lesson-editor");
        getStyleClass().addAll("lesson-panel", "lesson-editor");
        Button add = Controls.styled(
                Controls.button(
                        "add-step",
                        "Add this view as a step",
                        Feather.PLUS,
                        "Record the screen as it is, with its instance, after the chosen step",
                        model::addView),
                "accent");
        Button up = Controls.iconButton("step-up", Feather.ARROW_UP, "Move the step up", () -> model.move(-1));
        Button down = Controls.iconButton("step-down", Feather.ARROW_DOWN, "Move the step down", () -> model.move(1));
        Button delete = Controls.iconButton("step-delete", Feather.TRASH_2, "Delete the step", model::delete);
        Button preview = Controls.button(
                "preview-lesson",
                "Preview",
                Feather.PLAY,
                "Play the lesson from this step, as a student sees it",
                authoring::preview);
        Button handout = Controls.button(
                "export-handout",
                "Handout…",
                "Export the lesson as one web page",
                () -> desk.attempt(authoring::exportHandout));
        getChildren()
                .addAll(
                        Controls.row(
                                Controls.styled(new Label("Write a lesson"), "lesson-heading"),
                                Controls.spacer(),
                                Controls.iconButton(
                                        "new-lesson", Feather.FILE_PLUS, "Start a new lesson", authoring::startNew),
                                Controls.iconButton(
                                        "edit-lesson",
                                        Feather.FOLDER,
                                        "Edit a saved or a built-in lesson",
                                        authoring::chooseToEdit),
                                Controls.iconButton(
                                        "close-editor",
                                        Feather.X,
                                        "Hide the editor. The lesson is kept.",
                                        () -> authoring.open().set(false))),
                        heading,
                        list,
                        Controls.row(add, Controls.spacer(), up, down, delete),
                        form,
                        Controls.filledRow(
                                preview,
                                handout,
                                Controls.button(
                                        "save-lesson",
                                        "Save…",
                                        "Save the lesson as one file, with its instances",
                                        authoring::save)));
        list.setCellFactory(view -> new StepCell());
        list.setMinHeight(USE_PREF_SIZE);
        list.getSelectionModel().selectedIndexProperty().subscribe((before, index) -> {
            if (!filling && index.intValue() >= 0) {
                model.selected().set(index.intValue());
            }
        });
        Runnable follow = () -> {
            int count = model.draft().getValue().steps().size();
            Stream.of(delete, preview, handout).forEach(button -> button.setDisable(count == 0));
            up.setDisable(model.selected().get() <= 0);
            down.setDisable(model.selected().get() >= count - 1);
            fill();
        };
        model.draft().subscribe(draft -> follow.run());
        model.selected().subscribe((before, now) -> follow.run());
        heightProperty().subscribe(this::fitList);
        desk.appearance().fontSize().subscribe((before, now) -> fitList());
    }

    /** The list takes about a sixth of the height at most, since the texts need the rest. */
    private void fitList() {
        double row = Math.ceil(ROW_EMS * desk.appearance().fontSize().get());
        list.setFixedCellSize(row);
        list.setPrefHeight(row * Math.min(list.getItems().size(), Math.max(2, Math.rint(getHeight() / 6 / row))) + 2);
    }

    private void fill() {
        Draft draft = model.draft().getValue();
        if (!titleShown.equals(Optional.of(draft.title()))) {
            titleShown = Optional.of(draft.title());
            heading.getChildren()
                    .setAll(
                            TextFields.line("lesson-title-field", "The lesson's title", draft.title()),
                            TextFields.line("lesson-summary-field", "What it teaches, in a sentence", draft.summary()));
        }
        filling = true;
        boolean moved = !list.getItems().equals(draft.steps())
                || list.getSelectionModel().getSelectedIndex()
                        != model.selected().get();
        if (!list.getItems().equals(draft.steps())) {
            list.getItems().setAll(draft.steps());
        }
        list.getSelectionModel().clearAndSelect(model.selected().get());
        filling = false;
        Controls.show(list, !draft.steps().isEmpty());
        fitList();
        if (moved) {
            // A list that has just grown would scroll its first steps away, and leave blank rows at its foot.
            int hidden = draft.steps().size() - (int) (list.getPrefHeight() / list.getFixedCellSize());
            list.scrollTo(Math.max(0, Math.min(hidden, model.selected().get() - 1)));
        }
        showForm(model.step());
    }

    private void showForm(Optional<DraftStep> step) {
        if (step.isPresent() && step.equals(stepShown)) {
            return;
        }
        boolean isSame = step.map(DraftStep::title).equals(stepShown.map(DraftStep::title));
        Optional<String> focused = Optional.ofNullable(getScene())
                .map(Scene::getFocusOwner)
                .filter(any -> form.isFocusWithin())
                .map(Node::getId);
        double scrolled = form.getVvalue()
                * Math.max(
                        0,
                        form.getContent().getLayoutBounds().getHeight()
                                - form.getViewportBounds().getHeight());
        stepShown = step;
        Node content = step.<Node>map(chosen -> new StepForm(desk, authoring, model, chosen))
                .orElseGet(() -> Controls.note(
                        "Set up any screen as your students should see it, with your own graph, table or matrix. Then add it as a step, and type its text here.",
                        "muted"));
        form.setContent(content);
        // The form is built anew for each change of structure, and the author should stay where they were in it.
        form.applyCss();
        form.layout();
        double hidden =
                content.getLayoutBounds().getHeight() - form.getViewportBounds().getHeight();
        form.setVvalue(isSame && hidden > 0 ? Math.min(1, scrolled / hidden) : 0);
        if (!isSame && step.filter(DraftStep::isUnwritten).isPresent() && !list.isFocused()) {
            content.lookup("#step-title").requestFocus();
        }
        focused.filter(any -> isSame).map(id -> content.lookup("#" + id)).ifPresent(Node::requestFocus);
    }

    private static final class StepCell extends ListCell<DraftStep> {
        StepCell() {
            // So that a long title is cut short, and the list does not scroll sideways.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable DraftStep step, boolean empty) {
            super.updateItem(step, empty);
            textProperty().unbind();
            setText(null);
            if (!empty && step != null) {
                textProperty()
                        .bind(Bindings.createStringBinding(
                                () -> (getIndex() + 1) + "  "
                                        + (step.title().get().isBlank()
                                                ? step.scene().screen().title()
                                                : step.title().get().strip()),
                                step.title(),
                                indexProperty()));
            }
        }
    }
}
