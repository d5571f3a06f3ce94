package org.stiefelexplorer.ui.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.files.AtomicFile;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.Modal;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.kit.internal.saving.Document;

/** Writing lessons in the window, and exporting them as handouts. This is what the menus and the shell know of it. */
public final class Authoring {
    private final Desk desk;
    private final LessonPlayer player;
    private final List<Screen> screens;
    private final ObjectProperty<Screen> current;
    private final Function<Desk, List<Screen>> otherScreens;
    private final DraftFile file;
    private final DraftModel model;
    private final Lane lane;
    private final BooleanProperty open = new SimpleBooleanProperty();

    /** The name under which each draft was last saved, by its title's property. */
    private final Map<StringProperty, String> fileNames = new WeakHashMap<>();

    private BiConsumer<Document, Runnable> saver = (document, afterwards) -> {};
    private Optional<Course> previewed = Optional.empty();
    private @Nullable EditorPanel panel;

    /** The function makes a set of screens for another desk, on which a handout is staged out of sight. */
    public Authoring(
            Desk desk,
            LessonPlayer player,
            List<Screen> screens,
            ObjectProperty<Screen> current,
            Function<Desk, List<Screen>> otherScreens) {
        this.desk = desk;
        this.player = player;
        this.screens = screens;
        this.current = current;
        this.otherScreens = otherScreens;
        file = new DraftFile(screens);
        model = new DraftModel(desk, file, current::get, this::show);
        lane = new Lane(desk);
        open.subscribe((before, shown) -> {
            if (shown) {
                player.open().set(false);
            }
        });
        // Later, since the player is still in the middle of leaving.
        player.playing().subscribe((before, playing) -> {
            if (!playing && previewed.isPresent()) {
                Platform.runLater(this::endPreview);
            }
        });
    }

    /** Says how a document is saved, with what to do afterwards. */
    public void saveBy(BiConsumer<Document, Runnable> save) {
        saver = save;
    }

    /** Whether the editor is wanted. The lessons' panel covers it while that is open. */
    public BooleanProperty open() {
        return open;
    }

    public void show() {
        player.open().set(false);
        open.set(true);
    }

    public Node panel() {
        if (panel == null) {
            panel = new EditorPanel(desk, this, model);
        }
        return panel;
    }

    /** A button for under the list of lessons. */
    public Node invitation() {
        Button write = Controls.button(
                "write-lesson", "Write your own", Feather.EDIT_3, "Record views as the steps of a lesson", this::show);
        player.playing().subscribe(playing -> Controls.show(write, !playing));
        return write;
    }

    public void addView() {
        model.addView();
    }

    /** The lesson, if Save is about it now: while it is being written or previewed. */
    public Optional<Document> onShow() {
        return open.get() && (!player.open().get() || previewed.isPresent())
                ? Optional.of(document())
                : Optional.empty();
    }

    public Optional<Document> unsaved() {
        return model.isUnsaved() ? Optional.of(document()) : Optional.empty();
    }

    void save() {
        saver.accept(document(), () -> {});
    }

    /** An unfinished lesson is saved all the same, and the author is told what keeps it from being played. */
    private Document document() {
        Lesson lesson = model.lesson();
        Runnable keep = model.keeping();
        StringProperty which = model.draft().getValue().title();
        Optional<String> lack = model.draft().getValue().lack();
        return new Document(
                lesson.title(),
                fileNames.getOrDefault(which, RecordedView.slug(lesson.title(), "lesson")),
                "lesson",
                path -> AtomicFile.writeText(path, out -> out.write(lesson.fileText())),
                path -> {
                    keep.run();
                    fileNames.put(which, String.valueOf(path.getFileName()).replaceFirst("\\.lesson$", ""));
                    lane.compute(
                            "Checking the lesson",
                            () -> lack.or(() -> refusal(() -> file.course(lesson, true))),
                            problem -> problem.ifPresent(text -> desk.inform(
                                    "The lesson is saved, but cannot be played yet. " + text, Optional.empty())));
                });
    }

    private static Optional<String> refusal(Supplier<?> check) {
        try {
            Object unused = check.get();
            return Optional.empty();
        } catch (InputException mistake) {
            return Optional.ofNullable(mistake.getMessage());
        }
    }

    public void startNew() {
        replaceWith(Draft.blank());
    }

    /** Asks which lesson to edit. */
    public void chooseToEdit() {
        LessonChooser.show(desk, "Edit a lesson", List.of(), this::edit);
    }

    /** For a job: what offers to edit a lesson that was saved unfinished, and nothing for any other file. */
    public Optional<Runnable> offerToFinish(Source source) {
        return refusal(() -> Lesson.read(source))
                .filter(any ->
                        refusal(() -> file.draft(Lesson.readUnfinished(source))).isEmpty())
                .map(lack -> new Desk.Notice(
                        source.name() + ": " + lack, true, Optional.of(new Desk.Remedy("Edit it", () -> edit(source)))))
                .map(notice -> () -> desk.notice().set(Optional.of(notice)));
    }

    private void edit(Source source) {
        lane.compute(
                "Reading " + source.name(),
                () -> {
                    try {
                        return file.draft(Lesson.readUnfinished(source));
                    } catch (InputException mistake) {
                        throw new InputException(source.name() + ": " + mistake.getMessage(), mistake);
                    }
                },
                this::replaceWith);
    }

    private void replaceWith(Draft next) {
        Runnable replace = () -> {
            desk.notice().set(Optional.empty());
            model.open(next);
        };
        unsaved()
                .ifPresentOrElse(
                        document -> {
                            Modal question = new Modal(
                                            desk,
                                            "unsaved-lesson",
                                            "Save your lesson?",
                                            Controls.note("\"" + document.name() + "\" is not saved."))
                                    .dismissedBy("Cancel");
                            question.button("discard", "Go on without saving", ButtonBar.ButtonData.NO, replace);
                            question.button(
                                    "save", "Save…", ButtonBar.ButtonData.YES, () -> saver.accept(document, replace));
                            question.show(36);
                        },
                        replace);
    }

    /** Plays the lesson from the chosen step, as a student would see it. The author's work comes back afterwards. */
    void preview() {
        int index = model.selected().get();
        Lesson lesson = model.lesson();
        lane.compute("Checking the lesson", () -> file.course(lesson, false), course -> {
            previewed = Optional.of(course);
            player.courses().add(course);
            player.open().set(true);
            player.start(course, index);
        });
    }

    private void endPreview() {
        previewed.ifPresent(course -> player.courses().removeIf(course::equals));
        previewed = Optional.empty();
        player.highlighted().set(player.progress().next());
        player.open().set(false);
    }

    /** Sets up a recorded view on its screen, so that the author can go on from it. */
    void bringBack(RecordedView view) {
        Draft alone = Draft.blank().changed(steps -> steps.add(DraftStep.of(view)));
        Lesson lesson = file.lesson(alone);
        lane.compute(
                "Reading the step",
                () -> Course.of(lesson, screens, false).scenes().get(0),
                scene -> desk.attempt(() -> {
                    Screen screen = scene.screen();
                    screen.view().showOpening();
                    current.set(screen);
                    scene.before().forEach(action -> action.apply().run());
                    screen.view()
                            .singled()
                            .set(Set.copyOf(view.withSidebar(false).panels()));
                    screen.model().runIfOutdated();
                    desk.status().set("The screen shows the step's view. Undo brings back what it showed.");
                }));
    }

    /** Asks which lesson to export. */
    public void chooseForHandout() {
        List<LessonChooser.Own> own = new ArrayList<>();
        if (model.step().isPresent()) {
            own.add(new LessonChooser.Own(
                    "choose-own",
                    "The lesson that you are writing",
                    "As it is now, saved or not.",
                    () -> desk.attempt(this::exportHandout)));
        }
        player.opened()
                .ifPresent(lesson -> own.add(new LessonChooser.Own(
                        "choose-opened",
                        lesson.title(),
                        "The lesson that you opened.",
                        () -> desk.attempt(() -> exportHandout(lesson)))));
        LessonChooser.show(
                desk,
                "Export a handout",
                own,
                source -> lane.compute(
                        "Reading " + source.name(),
                        () -> Course.read(source, screens, true).lesson(),
                        this::exportHandout));
    }

    /** Of the lesson that is being written. */
    void exportHandout() {
        model.draft().getValue().lack().ifPresent(lack -> {
            throw new InputException("The handout needs a finished lesson. " + lack);
        });
        Lesson lesson = model.lesson();
        lane.compute("Checking the lesson", () -> file.course(lesson, true).lesson(), this::exportHandout);
    }

    private void exportHandout(Lesson lesson) {
        desk.picker()
                .save("Export the handout", RecordedView.slug(lesson.title(), "handout"), List.of("html"))
                .ifPresent(path -> {
                    Backstage stage = new Backstage(desk, otherScreens);
                    desk.writing()
                            .startReporting(
                                    String.valueOf(path.getFileName()),
                                    reporter -> {
                                        String html = Handout.html(lesson, stage.play(lesson, reporter));
                                        Work.checkpoint();
                                        AtomicFile.writeText(path, out -> out.write(html));
                                        return path;
                                    },
                                    written -> {});
                });
    }
}
