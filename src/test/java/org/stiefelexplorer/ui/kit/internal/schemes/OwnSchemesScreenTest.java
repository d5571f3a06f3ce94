package org.stiefelexplorer.ui.kit.internal.schemes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.plot.Histogram;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.WindowTest;
import org.stiefelexplorer.ui.kit.Preferences;
import org.stiefelexplorer.ui.kit.internal.instance.CurrentInstance;
import org.stiefelexplorer.ui.kit.internal.undo.UndoHistory;

class OwnSchemesScreenTest extends WindowTest {
    private static Samples expected(String scheme) {
        return Experiment.run(
                        CurrentInstance.OPENING.generate(), RunSettings.of(List.of(BuiltScheme.parse(scheme)), 300, 1))
                .results()
                .get(0);
    }

    private double[] lastRow(String card, int count) {
        double[] all = app.column(card, "ratio");
        return Arrays.copyOfRange(all, all.length - count, all.length);
    }

    private List<String> shelf() {
        return Driver.get(() -> app.desk.schemes().own()).stream()
                .map(Heuristic::id)
                .toList();
    }

    /** Fires the button, which a small screen may have scrolled out of the robot's reach. */
    private void fire(String id) {
        Driver.run(app.node(id, ButtonBase.class)::fire);
        app.settle();
    }

    private void build(String name, double power) {
        if (app.shows("more-schemes")) {
            fire("more-schemes");
        }
        fire("build-scheme");
        app.type("scheme-name", name);
        app.type("power", power);
        app.click("keep-scheme");
    }

    @Test
    void aSchemeIsBuiltWithSlidersAndThenAppearsWhereverSchemesDo() {
        assertThat(List.of("build-scheme", "scheme-greedy")).noneMatch(app::shows);
        fire("more-schemes");
        fire("build-scheme");
        assertThat(lastRow("trial", 300)).isEqualTo(expected("mine:").ratios());
        assertThat(app.text("trial-sentence")).contains("as relax and project does", "guarantee 1/3");
        assertThat(ButtonBar.getButtonData(app.node("keep-scheme", Node.class)))
                .isEqualTo(ButtonBar.ButtonData.OK_DONE);

        Slider power = app.node("power-slider", Slider.class);
        Driver.run(() -> power.setValue(4));
        app.click("start-1");
        app.type("steps", 2);
        Samples mine = expected("mine: start=signs power=4 steps=2");
        assertThat(lastRow("trial", 300)).isEqualTo(mine.ratios());
        assertThat(app.text("trial-sentence")).contains(Numbers.ratio(mine.meanRatio()), "No guarantee");

        app.type("scheme-name", "Uniform");
        assertThat(app.text("scheme-name-error")).contains("built-in");
        assertThat(app.node("keep-scheme", Node.class).isDisabled()).isTrue();
        app.type("scheme-name", "mine");
        app.click("keep-scheme");
        assertThat(lastRow("histogram", 300)).isEqualTo(mine.ratios());
        assertThat(app.runCommand().json().at("/schemes/mine/meanRatio").asDouble())
                .isEqualTo(mine.meanRatio());

        app.clickIn("histogram", key -> key instanceof Histogram.Bin bin && bin.key() instanceof BuiltScheme);
        assertThat(app.screen()).isEqualTo("one-rounding");
        assertThat(app.column("value", "ratio")).isEqualTo(mine.ratios());
        app.choose("scheme", "Greedy");
        app.choose("scheme", "mine");
        assertThat(app.column("value", "ratio")).isEqualTo(mine.ratios());
    }

    @Test
    void changingAndDeletingCanBeUndoneAndCancelChangesNothing() {
        build("mine", 4);
        fire("change-mine");
        app.type("power", 9);
        app.click("dismiss");
        assertThat(lastRow("histogram", 300))
                .isEqualTo(expected("mine: power=4").ratios());

        fire("change-mine");
        app.type("power", 0);
        app.click("keep-scheme");
        assertThat(lastRow("histogram", 300))
                .isEqualTo(expected("mine: power=0").ratios());
        fire("delete-mine");
        assertThat(shelf()).isEmpty();
        assertThat(app.table("results-table")).hasSize(6);

        app.menu("undo");
        app.menu("undo");
        assertThat(shelf()).containsExactly("mine");
        assertThat(lastRow("histogram", 300))
                .isEqualTo(expected("mine: power=4").ratios());
    }

    @Test
    void aSchemeThatIsChangedOnCompareChangesOnExplore() {
        build("mine", 4);
        app.menu("compare");
        fire("change-mine");
        app.type("power", 0);
        app.click("keep-scheme");
        app.menu("explore");
        assertThat(lastRow("histogram", 300))
                .isEqualTo(expected("mine: power=0").ratios());
    }

    @Test
    void builtSchemesAreRememberedAndAFileNeverReplacesOne() {
        build("tilted", 7);
        Path experiment = Fixtures.path("saved/experiment-2-schemes.json");
        app.menu("open", experiment);
        app.menu("open", experiment);
        assertThat(shelf()).containsExactly("tilted", "tilted (2)", "blind", "theirs");
        assertThat(Driver.get(() -> app.desk.schemes().own()))
                .extracting(Heuristic::look)
                .doesNotHaveDuplicates();
        assertThat(app.table("results-table").stream().map(row -> row.get(0)))
                .containsExactly("Scheme", "Greedy", "Local search", "tilted (2)", "blind", "theirs");

        Driver.run(app.desk.preferences()::save);
        SchemeShelf nextStart =
                Driver.get(() -> new SchemeShelf(new UndoHistory(), new Preferences(folder.resolve("preferences"))));
        assertThat(nextStart.own())
                .isEqualTo(Driver.get(() -> app.desk.schemes().own()).subList(0, 3));
    }

    @Test
    void framesAreBroughtAsOneMoreRowOfTheirOwnInstance() {
        app.type("m", 3);
        app.type("n", 4);
        fire("more-schemes");
        fire("bring-scheme");
        app.picks.add(folder.resolve("factors.npy"));
        fire("export-factors");
        assertThat(folder.resolve("factors.npy")).isNotEmptyFile();
        app.picks.add(Fixtures.path("frames/count-last.npy"));
        fire("open-frames");
        assertThat(app.text("frames-error")).contains("N×4×3");

        app.type("frames-name", "theirs");
        app.picks.add(Fixtures.path("frames/stack.npy"));
        fire("open-frames");
        assertThat(app.table("results-table").get(6).get(0)).isEqualTo("theirs");
        assertThat(app.runCommand().json().at("/schemes/theirs/samples").asInt())
                .isEqualTo(5);

        app.type("seed", 2);
        assertThat(app.table("results-table")).hasSize(6);
        assertThat(app.text("scheme-theirs")).contains("other instance");
        app.type("seed", 1);
        assertThat(app.table("results-table")).hasSize(7);
    }

    @Test
    void theManualPrintsTheProgramThatTheDialogOffers() throws IOException {
        String program = RoundTrip.program(CurrentInstance.OPENING.generate());
        assertThat(program).hasLineCount(10);
        assertThat(Files.readAllLines(Path.of("docs", "schemes.md")))
                .containsSequence(program.lines().toList());
    }
}
