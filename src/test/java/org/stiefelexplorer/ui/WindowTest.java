package org.stiefelexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a window of its own at a projector's size, and fails it on any fault in the JavaFX thread. */
public abstract class WindowTest {
    @TempDir
    protected Path folder;

    protected Driver app;

    @BeforeEach
    protected void openWindow() {
        app = new Driver(folder.resolve("preferences"), 1280, 720);
    }

    @AfterEach
    protected void closeWindow() {
        app.close();
        assertThat(app.faults).isEmpty();
    }
}
