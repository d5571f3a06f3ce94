package org.stiefelexplorer.ui.lessons;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ButtonBar;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.files.Assets;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.Modal;
import org.stiefelexplorer.ui.kit.Tile;

/** A dialog that offers the user's lessons, the built-in ones, and a way to any other. */
final class LessonChooser {
    private LessonChooser() {}

    /** One of the user's own lessons, with what takes it. */
    record Own(String id, String title, String summary, Runnable take) {}

    static void show(Desk desk, String title, List<Own> own, Consumer<Source> take) {
        List<Source> sources = Course.BUILT_IN.stream()
                .map(name -> Assets.source("lessons/" + name + ".lesson"))
                .toList();
        new Lane(desk)
                .compute(
                        "Reading the lessons",
                        () -> sources.stream().map(Lesson::read).toList(),
                        lessons -> {
                            VBox list = Controls.styled(Controls.column(), "beside-scroll-bar");
                            list.setMinHeight(Region.USE_PREF_SIZE);
                            Modal modal = new Modal(desk, "lesson-chooser", title, Controls.scrolling(list))
                                    .dismissedBy("Cancel");
                            modal.button(
                                    "choose-file",
                                    "From a file…",
                                    ButtonBar.ButtonData.LEFT,
                                    () -> desk.picker()
                                            .open(title)
                                            .map(Source::of)
                                            .ifPresent(take));
                            own.forEach(lesson -> list.getChildren()
                                    .add(new Tile(lesson.id(), lesson.title(), lesson.summary(), () -> {
                                        modal.close();
                                        lesson.take().run();
                                    })));
                            for (int i = 0; i < lessons.size(); i++) {
                                Source source = sources.get(i);
                                list.getChildren()
                                        .add(new Tile(
                                                "choose-lesson-" + (i + 1),
                                                (i + 1) + "  " + lessons.get(i).title(),
                                                lessons.get(i).summary(),
                                                () -> {
                                                    modal.close();
                                                    take.accept(source);
                                                }));
                            }
                            modal.show(42, 50);
                        });
    }
}
