package org.stiefelexplorer.ui.lessons;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Duration;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.Screen;

/** Which lesson is open, at which step, and whether its answer is showing. */
public final class LessonPlayer {
    /** A place in a lesson. */
    record Place(Course course, int index, boolean answered) {
        Course.Scene scene() {
            return course.scenes().get(index);
        }

        boolean isLast() {
            return index == course.scenes().size() - 1 && (answered || !scene().hasAnswer());
        }
    }

    private final Desk desk;
    private final List<Screen> screens;
    private final Consumer<Screen> navigate;
    private final Lane lane;
    private final Progress progress;
    private final BooleanProperty open = new SimpleBooleanProperty();
    private final ObservableList<Course> courses = FXCollections.observableArrayList();
    private final ObjectProperty<Optional<Place>> place = new SimpleObjectProperty<>(Optional.empty());

    /** The lesson that the arrow keys would start. */
    private final IntegerProperty highlighted = new SimpleIntegerProperty();

    /** The choice that the user picked, or −1. */
    private final IntegerProperty prediction = new SimpleIntegerProperty(-1);

    private final ObjectProperty<Wording> wording = new SimpleObjectProperty<>(Wording.NONE);
    private final Staging staging = new Staging();

    /** A screen's numbers are not observable, and some change with no setting, as while samples fall. */
    private final Timeline watch = new Timeline(new KeyFrame(Duration.millis(100), event -> follow()));

    /** Whether the answer's settings are still to be applied, once the scene's own numbers are known. */
    private boolean answerDue;

    /** Whether the student did the task on show, without "Show me". */
    private boolean unaided;

    private Optional<Lesson> opened = Optional.empty();
    private List<Course> builtIn = List.of();
    private boolean loaded;
    private Runnable beforeStart = () -> {};

    public LessonPlayer(Desk desk, List<Screen> screens, Consumer<Screen> navigate) {
        this.desk = desk;
        this.screens = screens;
        this.navigate = navigate;
        this.lane = new Lane(desk);
        this.progress = new Progress(desk.preferences());
        watch.setCycleCount(Animation.INDEFINITE);
        desk.stage().showingProperty().subscribe((before, showing) -> {
            if (!showing) {
                watch.stop();
            }
        });
        for (Screen screen : screens) {
            screen.model().busy().subscribe(this::followSoon);
            screen.model().onSettings(this::followSoon);
        }
        open.subscribe((before, shown) -> {
            if (!shown) {
                leave();
            } else if (!loaded) {
                loaded = true;
                new Lane(desk)
                        .compute(
                                "Reading the lessons",
                                () -> Work.unstoppable().run(() -> Course.builtIn(screens)),
                                this::list);
            }
        });
    }

    private void list(List<Course> read) {
        builtIn = read;
        courses.addAll(0, read);
        highlighted.set(place.get().map(now -> courses.indexOf(now.course)).orElseGet(progress::next));
    }

    /** Calls back before a lesson first touches a screen. */
    public void beforeStart(Runnable keepWork) {
        beforeStart = keepWork;
    }

    /** Whether the side panel shows. */
    public BooleanProperty open() {
        return open;
    }

    /** Whether a step is on show, rather than the list. */
    public ObservableValue<Boolean> playing() {
        return place.map(Optional::isPresent);
    }

    ObservableList<Course> courses() {
        return courses;
    }

    ObservableValue<Optional<Place>> place() {
        return place;
    }

    Progress progress() {
        return progress;
    }

    boolean isFinished(Course course) {
        return progress.isFinished(builtIn.indexOf(course));
    }

    IntegerProperty highlighted() {
        return highlighted;
    }

    IntegerProperty prediction() {
        return prediction;
    }

    ObservableValue<Wording> wording() {
        return wording;
    }

    /** The lesson that was last opened from a file. */
    Optional<Lesson> opened() {
        return opened;
    }

    boolean isUnaided() {
        return unaided;
    }

    /** Reads an instructor's own lesson, and starts it. */
    public void load(Source source) {
        lane.compute("Reading " + source.name(), () -> Course.read(source, screens, true), course -> {
            courses.removeIf(
                    other -> other.lesson().title().equals(course.lesson().title()));
            courses.add(course);
            opened = Optional.of(course.lesson());
            desk.notice().set(Optional.empty());
            open.set(true);
            start(course);
        });
    }

    void start(Course course) {
        start(course, 0);
    }

    void start(Course course, int index) {
        beforeStart.run();
        highlighted.set(courses.indexOf(course));
        go(new Place(course, index, false));
    }

    /** Back to the list. */
    void leave() {
        place.get().ifPresent(now -> staging.release(now.scene().screen()));
        watch.stop();
        place.set(Optional.empty());
    }

    /** Shows the answer or does the task, or else the next step, or else the list with the next lesson picked out. */
    public void next() {
        Optional<Place> current = place.get();
        if (current.isEmpty()) {
            courses.stream().skip(highlighted.get()).findFirst().ifPresent(this::start);
            return;
        }
        Place now = current.get();
        if (now.isLast()) {
            leave();
            highlighted.set((courses.indexOf(now.course) + 1) % courses.size());
        } else if (now.scene().hasAnswer() && !now.answered) {
            go(new Place(now.course, now.index, true));
        } else {
            go(new Place(now.course, now.index + 1, false));
        }
    }

    public void previous() {
        place.get().ifPresent(now -> {
            if (now.answered) {
                go(new Place(now.course, now.index, false));
            } else if (now.index > 0) {
                go(new Place(
                        now.course,
                        now.index - 1,
                        now.course.scenes().get(now.index - 1).hasAnswer()));
            } else {
                leave();
            }
        });
    }

    /** Moves through the list of lessons, or through a question's choices. */
    public void pick(int down) {
        Optional<Place> now = place.get();
        int choices = now.filter(at -> !at.answered)
                .map(at -> at.scene().step().all(Lesson.Key.CHOICE).size())
                .orElse(0);
        if (now.isEmpty() && !courses.isEmpty()) {
            highlighted.set(Math.floorMod(highlighted.get() + down, courses.size()));
        } else if (choices > 0) {
            prediction.set(Math.floorMod(Math.max(prediction.get(), down < 0 ? 0 : -1) + down, choices));
        }
    }

    /** Every step starts from the screen's defaults, so that it looks the same from whichever side it is reached. */
    private void go(Place next) {
        Course.Scene scene = next.scene();
        boolean reveals = next.answered && place.get().equals(Optional.of(new Place(next.course, next.index, false)));
        place.get()
                .map(now -> now.scene().screen())
                .filter(screen -> !screen.equals(scene.screen()))
                .ifPresent(staging::release);
        if (!reveals) {
            prediction.set(-1);
        }
        // An answer's settings and words hold for its scene, and not for whatever the student has made of that.
        if (!reveals || staging.isTouched()) {
            staging.clear(scene.screen());
            apply(scene.before(), next);
        }
        navigate.accept(scene.screen());
        scene.screen().model().runIfOutdated();
        wording.set(Wording.NONE.updated(scene, Wording.KEYS));
        answerDue = next.answered;
        unaided = false;
        arrive(next);
        follow();
        watch.play();
    }

    private void arrive(Place next) {
        Course.Scene scene = next.scene();
        staging.show(
                scene.screen(),
                next.answered ? scene.panelsAfter() : scene.panels(),
                next.answered ? scene.calloutsAfter() : scene.callouts(),
                () -> go(new Place(next.course, next.index, false)));
        place.set(Optional.of(next));
        if (next.isLast() && builtIn.contains(next.course)) {
            progress.finish(builtIn.indexOf(next.course));
        }
    }

    /** Not at once, since a model tells of a change before it has made all of it. */
    private void followSoon() {
        if (place.get().isPresent()) {
            Platform.runLater(this::follow);
        }
    }

    /** Keeps the step's texts in line with the screen, and notices when its task is done. */
    private void follow() {
        place.get().ifPresent(now -> {
            Course.Scene scene = now.scene();
            Wording words = wording.get();
            // A question's scene keeps the numbers that it had before the answer changed the settings.
            if (scene.isTask() || !now.answered || answerDue) {
                words = words.updated(scene, Wording.SCENE);
            }
            boolean shownNow = answerDue && (scene.isTask() || !Wording.awaitsNumbers(scene));
            if (shownNow) {
                answerDue = false;
                apply(scene.after(), now);
                scene.screen().model().runIfOutdated();
            }
            boolean met = scene.goals().stream().allMatch(goal -> goal.isMet(name -> Wording.fact(scene, name)));
            // A task's answer speaks of the goal, so it stands still while the student plays on away from it.
            if (met || shownNow || words.text(Lesson.Key.ANSWER).contains("…")) {
                words = words.updated(scene, List.of(Lesson.Key.ANSWER));
            }
            wording.set(words.updated(scene, List.of(Lesson.Key.TASK, Lesson.Key.LOOK)));
            // A drag that only passes through the goal has not reached it.
            if (scene.isTask() && met && !now.answered && !scene.screen().view().isPressed()) {
                unaided = true;
                arrive(new Place(now.course, now.index, true));
            }
            scene.screen().view().substitute().set(headline(place.get().orElse(now)));
        });
    }

    /** What stands in for the screen's own sentence, which would give the answer away. */
    private String headline(Place now) {
        Set<String> panels = now.scene().panels();
        boolean otherPicture = now.answered
                && !panels.isEmpty()
                && Collections.disjoint(panels, now.scene().panelsAfter());
        String look = otherPicture ? "" : wording.get().text(Lesson.Key.LOOK);
        if (!look.isEmpty() || !now.scene().hasAnswer()) {
            return look;
        }
        if (now.scene().isTask()) {
            return now.answered ? "Read on the right what the picture shows." : "Do the task on the right.";
        }
        return now.answered
                ? "Compare the picture with your prediction."
                : "Read the step on the right, and make your prediction.";
    }

    /** Settings that are each valid can still clash, as m above n does, and that shows only now. */
    private void apply(List<Course.Action> actions, Place at) {
        for (Course.Action action : actions) {
            try {
                action.apply().run();
            } catch (InputException clash) {
                desk.warn("The lesson \"" + at.course.lesson().title() + "\", line " + action.line() + ": "
                        + clash.getMessage());
            }
        }
    }
}
