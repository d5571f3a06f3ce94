package org.stiefelexplorer.ui.lessons;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.kit.Tile;

/** The side panel: the list of lessons, or the step on show. */
public final class LessonPanel extends VBox {
    /** Starts the choice that is right. */
    private static final String RIGHT = "*";

    private final LessonPlayer player;
    private final Label heading = Controls.note("", "lesson-heading");
    private final VBox list = Controls.column();
    private final Label title = Controls.note("", "lesson-title");
    private final Prose text = new Prose("");
    private final Formula formula;
    private final Prose question = new Prose("", "question");
    private final Label taskState = Controls.label("", "task-state");
    private final Prose task = new Prose("", "question");
    private final VBox taskBox = Controls.styled(new VBox(taskState, task), "task");
    private final VBox choices = Controls.column();
    private final Prose answer = new Prose("", "answer");
    private final VBox step;
    private final ScrollPane scroller;
    private final Button next;
    private final HBox footer;
    private final Button openOwn;

    /** The action asks for a lesson file. */
    public LessonPanel(Desk desk, LessonPlayer player, List<Screen> screens, Runnable openFile) {
        this.player = player;
        setId("lessons");
        getStyleClass().add("lesson-panel");
        text.setId("lesson-text");
        task.setId("lesson-task");
        taskState.setId("lesson-task-state");
        answer.setId("lesson-answer");
        formula = new Formula(desk, "", "");
        step = Controls.styled(new VBox(title, text, formula, question, taskBox, choices, answer), "lesson-step");
        scroller = Controls.growingDown(Controls.scrolling(list));
        step.heightProperty()
                .subscribe(() -> player.place()
                        .getValue()
                        .filter(LessonPlayer.Place::answered)
                        .ifPresent(now -> Platform.runLater(() -> scroller.setVvalue(1))));
        next = Controls.styled(
                Controls.button("lesson-next", "Next", "Or press the right arrow key", player::next), "accent");
        footer = Controls.row(
                Controls.button("lesson-back", "Back", "Or press the left arrow key", player::previous),
                Controls.spacer(),
                next);
        openOwn = Controls.button("open-lesson", "Open your own…", Feather.FOLDER, "Open a lesson file", openFile);
        Button all = Controls.iconButton("all-lessons", Feather.LIST, "All lessons", player::leave);
        getChildren()
                .addAll(
                        Controls.row(
                                heading,
                                Controls.spacer(),
                                all,
                                Controls.iconButton(
                                        "close-lessons",
                                        Feather.X,
                                        "Close the lessons",
                                        () -> player.open().set(false))),
                        scroller,
                        footer,
                        openOwn);

        player.courses().subscribe(this::fillList);
        player.progress().changes().subscribe(this::fillList);
        player.highlighted().subscribe(this::highlight);
        player.prediction().subscribe(this::fillText);
        player.wording().subscribe(this::fillText);
        player.place().subscribe(place -> {
            Controls.show(all, place.isPresent());
            show(place);
        });
        fillList();
    }

    private void fillList() {
        list.getChildren().clear();
        for (Course course : player.courses()) {
            int number = list.getChildren().size() + 1;
            list.getChildren()
                    .add(new Tile(
                            "lesson-" + number,
                            number + "  " + course.lesson().title() + (player.isFinished(course) ? "  ✓" : ""),
                            course.lesson().summary(),
                            () -> player.start(course)));
        }
        highlight();
    }

    private void highlight() {
        for (int i = 0; i < list.getChildren().size(); i++) {
            list.getChildren()
                    .get(i)
                    .pseudoClassStateChanged(
                            PseudoClass.getPseudoClass("picked"),
                            i == player.highlighted().get());
        }
        if (player.place().getValue().isEmpty()) {
            scroller.setVvalue(player.highlighted().get()
                    / Math.max(1.0, list.getChildren().size() - 1));
        }
    }

    private void show(Optional<LessonPlayer.Place> place) {
        scroller.setContent(place.isPresent() ? step : list);
        // Where the step is too long for the panel, its answer is what must show.
        scroller.setVvalue(place.filter(LessonPlayer.Place::answered).isPresent() ? 1 : 0);
        Controls.show(footer, place.isPresent());
        Controls.show(openOwn, place.isEmpty());
        heading.setText(place.map(now -> now.course().lesson().title() + " · " + (now.index() + 1) + "/"
                        + now.course().scenes().size())
                .orElse("Lessons"));
        place.ifPresent(now -> {
            Lesson.Step current = now.scene().step();
            title.setText(current.title());
            boolean isTask = now.scene().isTask();
            boolean open = now.scene().hasAnswer() && !now.answered();
            Controls.show(formula, !current.text(Lesson.Key.FORMULA).isEmpty());
            formula.set(current.text(Lesson.Key.FORMULA), current.text(Lesson.Key.FORMULA));
            Controls.show(question, now.scene().hasAnswer() && !isTask);
            Controls.show(taskBox, isTask);
            taskState.setText(open ? "YOUR TURN" : player.isUnaided() ? "✓ YOU DID IT" : "✓ SHOWN");
            taskBox.pseudoClassStateChanged(PseudoClass.getPseudoClass("done"), !open);
            Controls.show(answer, now.answered());
            next.setText(now.isLast() ? "Finish" : !open ? "Next" : isTask ? "Show me" : "Show the answer");
            // While there is a task to do, the button that would do it steps back.
            next.getStyleClass().remove("accent");
            if (!(isTask && open)) {
                next.getStyleClass().add("accent");
            }
            next.setAccessibleText(next.getText());
            choices.getChildren()
                    .setAll(IntStream.range(0, current.all(Lesson.Key.CHOICE).size())
                            .mapToObj(this::choice)
                            .toList());
        });
        fillText();
    }

    private Button choice(int index) {
        Button button = Controls.styled(new Button(), "tile", "choice");
        button.setId("choice-" + (index + 1));
        button.setWrapText(true);
        button.setMnemonicParsing(false);
        button.setMinHeight(USE_PREF_SIZE);
        button.setOnAction(event -> player.place()
                .getValue()
                .filter(now -> !now.answered())
                .ifPresent(now -> {
                    player.prediction().set(index);
                    player.next();
                }));
        return button;
    }

    private void fillText() {
        player.place().getValue().ifPresent(now -> {
            Wording words = player.wording().getValue();
            text.setText(words.text(Lesson.Key.SAY));
            question.setText(words.text(Lesson.Key.ASK));
            task.setText(words.text(Lesson.Key.TASK));
            answer.setText(words.text(Lesson.Key.ANSWER));
            List<String> offered = words.all(Lesson.Key.CHOICE);
            for (int i = 0; i < Math.min(offered.size(), choices.getChildren().size()); i++) {
                Button button = (Button) choices.getChildren().get(i);
                boolean right = offered.get(i).startsWith(RIGHT);
                boolean picked = i == player.prediction().get();
                button.setText((!now.answered() ? "" : right ? "✓  " : "✗  ")
                        + offered.get(i).substring(right ? 1 : 0).strip());
                button.pseudoClassStateChanged(PseudoClass.getPseudoClass("picked"), picked && !now.answered());
                button.pseudoClassStateChanged(PseudoClass.getPseudoClass("right"), right && now.answered());
                Controls.show(button, !now.answered() || right || picked);
            }
        });
    }
}
