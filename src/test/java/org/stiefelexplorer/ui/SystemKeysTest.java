package org.stiefelexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The window as each system has it. JavaFX itself stays that of the system that runs the tests. */
class SystemKeysTest extends WindowTest {
    private @Nullable KeyCombination keysOf(String id) {
        return Driver.get(() -> app.menuItems()
                .filter(item -> ("menu-" + id).equals(item.getId()))
                .findFirst()
                .orElseThrow()
                .getAccelerator());
    }

    @ParameterizedTest
    @CsvSource({
        "Windows 11, F11, 2, true, true",
        "Mac OS X, Shortcut+Shift+F, 1, false, false",
        "Linux, F11, 1, true, false"
    })
    void keysAndMenusSuitTheSystem(String system, String present, int shells, boolean undoInFields, boolean redoByY) {
        app.close();
        String real = System.setProperty("os.name", system);
        try {
            app = new Driver(folder.resolve("preferences"), 1280, 720);
        } finally {
            System.setProperty("os.name", real);
        }
        assertThat(keysOf("present")).isEqualTo(KeyCombination.valueOf(present));
        List<String> items =
                Driver.get(() -> app.menuItems().map(MenuItem::getText).toList());
        assertThat(items)
                .filteredOn(text -> text != null && text.contains("Copy as command"))
                .hasSize(shells);

        app.type("m", 4);
        assertThat(keysOf("undo") != null).isEqualTo(undoInFields);
        app.robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        app.settle();
        assertThat(app.text("m")).isEqualTo("15");
        Driver.run(app.node("histogram-plot", Node.class)::requestFocus);
        assertThat(keysOf("undo")).isEqualTo(KeyCombination.valueOf("Shortcut+Z"));
        app.robot.push(KeyCode.SHORTCUT, KeyCode.Y);
        app.settle();
        assertThat(app.text("m")).isEqualTo(redoByY ? "4" : "15");

        app.robot.push(KeyCode.SHORTCUT, KeyCode.EQUALS);
        app.settle();
        assertThat(Driver.get(app.desk.appearance().fontSize()::get)).isEqualTo(14);
    }
}
