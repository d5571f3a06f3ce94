package org.stiefelexplorer.ui.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Script;

/** The fields of one step. It is built for the step's present structure, and writes what is typed into its texts. */
final class StepForm extends VBox {
    private static final int LONGEST_VALUE = 28;

    private final Desk desk;
    private final Authoring authoring;
    private final DraftModel model;
    private final DraftStep step;

    StepForm(Desk desk, Authoring authoring, DraftModel model, DraftStep step) {
        this.desk = desk;
        this.authoring = authoring;
        this.model = model;
        this.step = step;
        getStyleClass().addAll("step-form", "beside-scroll-bar");
        setMinHeight(USE_PREF_SIZE);
        ObjectProperty<DraftStep.Kind> kind = new SimpleObjectProperty<>(step.kind());
        kind.subscribe((before, now) -> model.edit(old -> old.withKind(now)));
        getChildren()
                .addAll(
                        group("Title", List.of(), TextFields.line("step-title", "The step's title", step.title())),
                        text("step-text", "Text", "What the student sees here, and why it matters", Lesson.Key.SAY, 4),
                        Controls.segments("step-kind", List.of(DraftStep.Kind.values()), DraftStep.Kind::title, kind));
        if (step.kind() == DraftStep.Kind.QUESTION) {
            getChildren()
                    .addAll(
                            text("step-question", "Question", "What should they predict?", Lesson.Key.ASK, 2),
                            choices());
        } else if (step.kind() == DraftStep.Kind.TASK) {
            getChildren()
                    .addAll(
                            text("step-task", "Task", "What should they do on the screen?", Lesson.Key.TASK, 2),
                            goals());
        }
        if (step.kind() != DraftStep.Kind.TEXT) {
            getChildren()
                    .addAll(
                            text("step-answer", "Answer", "What they read afterwards", Lesson.Key.ANSWER, 3),
                            answerView());
        }
        getChildren().addAll(sceneView(), extras());
    }

    private TextArea area(String id, String prompt, Lesson.Key key, int rows) {
        return TextFields.area(id, prompt, step.text(key), rows);
    }

    private Node text(String id, String title, String prompt, Lesson.Key key, int rows) {
        TextArea area = area(id, prompt, key, rows);
        return group(title, List.of(inserting(id, "Insert a number", area)), area);
    }

    private MenuButton inserting(String id, String text, TextInputControl field) {
        // A text field forgets its caret when the menu takes the focus, and selects everything when it gets it back.
        IntegerProperty caret = new SimpleIntegerProperty(field.getLength());
        field.selectionProperty().subscribe((before, now) -> {
            if (field.getScene() != null && field.equals(field.getScene().getFocusOwner())) {
                caret.set(now.getEnd());
            }
        });
        return numbers(
                id + "-number",
                text,
                "A number of the screen, which is computed when the step is played",
                (name, value) -> {
                    int place = Math.min(caret.get(), field.getLength());
                    field.requestFocus();
                    field.insertText(place, DraftFile.live(name));
                });
    }

    private static VBox group(String title, List<Node> tools, Node... content) {
        HBox header = Controls.row(
                Controls.styled(new Label(title.toUpperCase(Locale.ROOT)), "section-title"), Controls.spacer());
        header.getChildren().addAll(tools);
        VBox group = Controls.styled(new VBox(header), "form-group");
        group.getChildren().addAll(content);
        return group;
    }

    /** Offers the screen's numbers with the values that they have now. Those without a value come last. */
    private MenuButton numbers(String id, String text, String hint, BiConsumer<String, String> take) {
        MenuButton menu = Controls.hinted(
                Controls.named(Controls.styled(new MenuButton(text), "flat", "form-tool"), id, text), hint);
        menu.setMinWidth(USE_PREF_SIZE);
        Script script = step.scene().screen().model().script();
        Runnable fill = () -> {
            Map<Boolean, List<MenuItem>> items = script.factNames().stream()
                    .collect(Collectors.partitioningBy(
                            name -> script.fact(name).isPresent(),
                            Collectors.mapping(
                                    name -> item(name, script.fact(name).orElse(""), take), Collectors.toList())));
            Menu others = new Menu("Not on the screen now");
            others.getItems().setAll(items.getOrDefault(false, List.of()));
            others.setVisible(!others.getItems().isEmpty());
            menu.getItems().setAll(items.getOrDefault(true, List.of()));
            menu.getItems().add(others);
        };
        // A menu with no item would not open.
        menu.getItems().add(new MenuItem());
        menu.setOnShowing(event -> fill.run());
        return menu;
    }

    private static MenuItem item(String name, String value, BiConsumer<String, String> take) {
        MenuItem item = new MenuItem(name
                + (value.isEmpty()
                        ? ""
                        : ":  " + (value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "…" : value)));
        item.setId("number-" + name);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> take.accept(name, value));
        return item;
    }

    private Button tool(String id, String text, String hint, Runnable action) {
        return Controls.styled(Controls.button(id, text, hint, () -> desk.attempt(action)), "flat", "form-tool");
    }

    private static <T> List<T> changed(List<T> list, Consumer<List<T>> change) {
        List<T> next = new ArrayList<>(list);
        change.accept(next);
        return List.copyOf(next);
    }

    private void editChoices(Consumer<List<DraftStep.Option>> change) {
        model.edit(old -> old.withChoices(changed(old.choices(), change)));
    }

    private Node choices() {
        VBox group = group(
                "Choices",
                List.of(tool(
                        "add-choice",
                        "Add a choice",
                        "A prediction for the student to pick",
                        () -> editChoices(all -> all.add(new DraftStep.Option(new SimpleStringProperty(""), false))))));
        for (int i = 0; i < step.choices().size(); i++) {
            int index = i;
            String id = "step-choice-" + (i + 1);
            DraftStep.Option option = step.choices().get(i);
            CheckBox right = Controls.hinted(
                    Controls.named(new CheckBox(), id + "-right", "Choice " + (i + 1) + " is right"),
                    "Tick a choice that is right");
            right.setSelected(option.isRight());
            right.setOnAction(event ->
                    editChoices(all -> all.set(index, new DraftStep.Option(option.text(), right.isSelected()))));
            TextField field = Controls.growing(TextFields.line(id, "A choice. Tick it if it is right", option.text()));
            MenuButton number = inserting(id, "#", field);
            number.setAccessibleText("Insert a number");
            group.getChildren()
                    .add(Controls.row(
                            right,
                            field,
                            number,
                            Controls.iconButton(
                                    id + "-delete",
                                    Feather.X,
                                    "Remove the choice",
                                    () -> editChoices(all -> all.remove(index)))));
        }
        return group;
    }

    private void editGoals(Consumer<List<StringProperty>> change) {
        model.edit(old -> old.withGoals(changed(old.goals(), change)));
    }

    /** The screen on which the goal is read meets it, so it serves as the solved view until another is recorded. */
    private void addGoal(String name, String value) {
        editGoals(all -> all.add(new SimpleStringProperty(name + " = " + value)));
        if (step.answer().isEmpty() && !value.isEmpty() && model.showsScreenOf(step)) {
            model.recordAnswer();
        }
    }

    private Node goals() {
        VBox group = group(
                "Goals",
                List.of(numbers(
                        "add-goal",
                        "Add a goal",
                        "The task is done when this number has the value that it has now",
                        this::addGoal)));
        for (int i = 0; i < step.goals().size(); i++) {
            int index = i;
            String id = "step-goal-" + (i + 1);
            TextField field = Controls.growing(
                    TextFields.line(id, "name >= value", step.goals().get(i)));
            MenuButton number = inserting(id, "#", field);
            number.setAccessibleText("Insert a number");
            group.getChildren()
                    .add(Controls.row(
                            field,
                            number,
                            Controls.iconButton(
                                    id + "-delete",
                                    Feather.X,
                                    "Remove the goal",
                                    () -> editGoals(all -> all.remove(index)))));
        }
        group.getChildren()
                .add(Controls.note(
                        step.goals().isEmpty()
                                ? "Do the task yourself. Then add a goal for a number that shows it done."
                                : "In place of = you can type <, <=, > or >=.",
                        "muted"));
        return group;
    }

    private Node answerView() {
        boolean isTask = step.kind() == DraftStep.Kind.TASK;
        List<Node> tools = new ArrayList<>(
                List.of(tool("record-answer", "Use this view", "Record the screen as it is now", model::recordAnswer)));
        step.answer()
                .ifPresent(view -> tools.addAll(
                        0,
                        List.of(
                                tool(
                                        "show-answer-view",
                                        "Show",
                                        "Set this view up on its screen",
                                        () -> authoring.bringBack(view.after(step.scene()))),
                                tool(
                                        "drop-answer-view",
                                        "Drop",
                                        "Let the answer keep the step's view",
                                        () -> model.edit(old -> old.withViews(old.scene(), Optional.empty()))))));
        VBox group = group(isTask ? "Solved view" : "Answer's view", tools);
        step.answer()
                .ifPresentOrElse(
                        view -> describe("answer-view", view, group),
                        () -> group.getChildren()
                                .add(Controls.note(
                                        isTask
                                                ? "Do the task, and record the result. \"Show me\" will turn to it."
                                                : "The answer keeps the step's view, unless you record another.",
                                        "muted")));
        return group;
    }

    private Node sceneView() {
        CheckBox sidebar = Controls.named(
                new CheckBox("Show the settings beside it"), "step-sidebar", "Show the settings beside it");
        sidebar.setSelected(step.scene().hasSidebar());
        sidebar.setOnAction(event -> model.edit(old -> old.withViews(
                old.scene().withSidebar(sidebar.isSelected()),
                old.answer().map(view -> view.withSidebar(sidebar.isSelected())))));
        VBox group = group(
                "Step's view",
                List.of(
                        tool(
                                "show-step-view",
                                "Show",
                                "Set this view up on its screen, to go on from it",
                                () -> authoring.bringBack(step.scene())),
                        tool(
                                "replace-view",
                                "Replace",
                                "Record the screen as it is now in its place",
                                model::replaceView)));
        describe("step-view", step.scene(), group);
        group.getChildren().add(sidebar);
        return group;
    }

    private static void describe(String id, RecordedView view, VBox group) {
        Label summary = Controls.note(view.summary() + ".", "muted");
        summary.setId(id);
        Label omissions = Controls.note(String.join(" ", view.omissions()), "omission");
        omissions.setId(id + "-omissions");
        group.getChildren().addAll(summary, omissions);
    }

    private Node extras() {
        VBox extras = Controls.styled(
                new VBox(
                        group(
                                "Formula",
                                List.of(),
                                area("step-formula", "LaTeX, as in Q^\\top Q = I", Lesson.Key.FORMULA, 1)),
                        text(
                                "step-look",
                                "Above the picture",
                                "In place of the screen's own sentence",
                                Lesson.Key.LOOK,
                                1),
                        group(
                                "Point at",
                                List.of(),
                                area("step-point", "panel: a mark's words -> a caption", Lesson.Key.POINT, 1))),
                "step-form");
        if (step.kind() != DraftStep.Kind.TEXT) {
            extras.getChildren()
                    .add(group(
                            "With the answer, point at",
                            List.of(),
                            area("step-then-point", "panel: a mark's words -> a caption", Lesson.Key.THEN_POINT, 1)));
        }
        extras.getChildren()
                .add(Controls.note(
                        "The panels here are "
                                + String.join(", ", step.scene().screen().panels()) + ".",
                        "muted"));
        return extras;
    }
}
