package org.stiefelexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A snapshot paints everything afresh, so only the renderer's own state tells what a real screen would leave blank. */
class RepaintingTest {
    /** A step after which JavaFX 21 stops passing the bounds of the root to its renderer. */
    private static final String LESSON = """
            format: stiefel-explorer-lesson 2
            title: A table
            summary: One step.

            == Groups
            screen: problem
            set: example = irises
            set: run = seed=1
            set: shown-as = table
            say: Each group gets a direction.
            ask: Who loses most?
            answer: The first.
            """;

    private static Object field(Class<?> type, String name, Object owner) throws ReflectiveOperationException {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
    }

    private static float paintedWidth(Node node) throws ReflectiveOperationException {
        Object peer = field(Node.class, "peer", node);
        Object bounds = field(Class.forName("com.sun.javafx.sg.prism.NGNode"), "transformedBounds", peer);
        return (float) bounds.getClass().getMethod("getWidth").invoke(bounds);
    }

    @Test
    void aWindowThatGrowsDuringALessonIsPaintedToItsNewEdge(@TempDir Path folder) throws IOException {
        try (Driver app = new Driver(folder.resolve("preferences"), 1280, 720)) {
            app.menu("open", Files.writeString(folder.resolve("table.lesson"), LESSON));
            assertThat(app.shows("lesson-text")).isTrue();
            Driver.run(() -> app.desk.stage().setWidth(1900));
            app.settle();
            app.keys(KeyCode.RIGHT);
            assertThat(Driver.get(() -> paintedWidth(app.desk.stage().getScene().getRoot())))
                    .isGreaterThanOrEqualTo(1900);
        }
    }
}
