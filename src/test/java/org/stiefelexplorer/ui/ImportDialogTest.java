package org.stiefelexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.files.Proposal.Role;
import org.stiefelexplorer.problem.Dataset;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.maxcut.MaxCutModel;

class ImportDialogTest extends WindowTest {
    private Object[] roles(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(j -> app.node("import-role-" + j, ComboBox.class))
                .map(box -> Driver.<Object>get(box::getValue))
                .toArray();
    }

    /** Opens the file, and checks that the copied command reads it the same way. */
    private Run open() {
        app.click("import-open");
        app.menu("explore");
        Run run = app.exploreRun();
        assertThat(app.runCommand().json().at("/relaxation/upperBound").asDouble())
                .isEqualTo(run.relaxation().upperBound());
        return run;
    }

    @Test
    void anUnclearTableComesWithItsGuessAndOpensAtOnce() {
        app.menu("open", Fixtures.path("imports/with-year.csv"));
        assertThat(app.text("import-doubts")).contains("\"year\"").doesNotContain("--");
        assertThat(roles(6)).endsWith(Role.VARIABLE, Role.GROUP, Role.IGNORED);
        assertThat(Inspector.faults(app)).isEmpty();
        assertThat(open().relaxation().upperBound()).isCloseTo(14.577634, within(1e-4));
    }

    @Test
    void rolesAndTheScaleCanBeChanged() {
        app.menu("open", Fixtures.path("imports/two-text-columns.csv"));
        app.choose("import-role-6", "Group");
        app.choose("import-role-2", "Ignored");
        assertThat(roles(6))
                .containsExactly(Role.VARIABLE, Role.IGNORED, Role.VARIABLE, Role.VARIABLE, Role.IGNORED, Role.GROUP);
        assertThat(app.text("import-verdict")).contains("n = 3", "m = 2");
        app.choose("import-role-6", "Label");
        app.choose("import-m", "n = 3, m = 1");
        app.choose("import-standardise", "standardised");
        Dataset table = open().instance().table().orElseThrow();
        assertThat(table.variables()).containsExactly("length", "height", "mass");
        assertThat(table).matches(plain -> plain.isStandardised() && !plain.isGrouped() && plain.m() == 1);
        assertThat(table.rows().get(0).label()).isEqualTo("f");
    }

    @Test
    void aClearListOpensWithoutAskingAndCanBeReadAnotherWay() {
        app.menu("open", Fixtures.path("imports/count-after-type.csv"));
        assertThat(app.text("notice")).contains("\"Count\"", "\"Type\"");
        app.click("remedy");
        assertThat(roles(4)).containsExactly(Role.END, Role.END, Role.IGNORED, Role.WEIGHT);
        app.choose("import-role-2", "Ignored");
        assertThat(Driver.get(app.node("import-open", Button.class)::isDisabled))
                .isTrue();
        app.choose("import-role-2", "End");
        app.choose("import-role-4", "Ignored");
        assertThat(open().relaxation().upperBound()).isCloseTo(14.65505, within(1e-3));
    }

    @Test
    void twoColumnsOpenedFromMaxCutAreAGraph() throws IOException {
        Path file = Files.writeString(folder.resolve("pairs.txt"), "1 2\n2 3\n3 4\n4 5\n5 1\n");
        app.menu("max-cut");
        app.menu("open", file);
        assertThat(app.shows("import")).isFalse();
        assertThat(Driver.get(app.model(MaxCutModel.class)::instance)
                        .flatMap(Instance::graph)
                        .orElseThrow()
                        .edges())
                .hasSize(5);
    }

    @Test
    void thePreviewShowsEveryColumnOfAModestMatrix() throws IOException {
        app.menu("open", Files.writeString(folder.resolve("wide.csv"), ("2,".repeat(19) + "3\n").repeat(20)));
        assertThat(app.table("import-preview").get(0)).hasSize(20);
    }
}
