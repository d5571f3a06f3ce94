package org.stiefelexplorer.ui.compare;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.cli.Terminal;
import org.stiefelexplorer.experiment.Adversary;
import org.stiefelexplorer.experiment.AdversarySettings;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.figures.internal.sweeps.SweepChart;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.files.SweepFile;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.Inspector;
import org.stiefelexplorer.ui.WindowTest;
import org.stiefelexplorer.ui.kit.Script;

class CompareScreenTest extends WindowTest {
    private Sweep sweep() {
        return Driver.get(app.model(CompareModel.class)::currentSweep).orElseThrow();
    }

    /** A sweep that takes a moment: m = 2 and 6 at n = 6, with two instances each. */
    private void showSmallSweep() {
        Driver.run(() -> app.model(CompareModel.class)
                .configure(
                        SweepSettings.QUICK.withN(6).withColumns(List.of(2, 6)).withInstances(2)));
        app.click("go-compare");
    }

    private List<String> legend(String card) {
        return app.figure(card).marks().stream()
                .flatMap(mark -> mark.legend().stream())
                .map(Style::name)
                .toList();
    }

    @Test
    void aComparisonsPointOpensThatVeryInstance() {
        app.click("go-compare");
        assertThat(app.column("mean-ratio", "meanRatio")).hasSize(7 * 3 * 5);
        assertThat(app.unsaved()).isEmpty();
        app.clickIn("rank", key -> ((SweepChart.Spot) key).point().recipe().m() == 16);
        Run run = app.exploreRun();
        Sweep.Point point = sweep().points().stream()
                .filter(each -> run.instance().recipe().equals(each.origin()))
                .findFirst()
                .orElseThrow();
        assertThat(point.recipe().m()).isEqualTo(16);
        assertThat(run.results())
                .hasSize(5)
                .allMatch(samples ->
                        samples.meanRatio() == point.score(samples.heuristic()).meanRatio());
    }

    @Test
    void aCancelledSweepKeepsItsPointsThroughATickASaveAndAnotherSweep(@TempDir Path folder) {
        showSmallSweep();
        app.press("paper");
        app.until(() -> app.model(CompareModel.class)
                .currentSweep()
                .filter(sweep -> sweep.settings().equals(SweepSettings.PAPER)
                        && sweep.points().size() > 6)
                .isPresent());
        app.keys(KeyCode.ESCAPE);
        assertThat(app.column("mean-ratio", "m").length).isBetween(7 * 5, 59 * 5);
        assertThat(app.text("headline")).contains("of 60 instances");
        List<Sweep.Point> finished = sweep().points();

        app.click("scheme-polished");
        assertThat(sweep().points()).isEqualTo(finished);
        assertThat(app.unsaved()).hasSize(1);
        Sweep stopped = sweep();
        Path file = folder.resolve("sweep.json");
        app.menu("save", file);
        assertThat(SweepFile.read(Source.of(file)).sweep()).isEqualTo(stopped);
        assertThat(app.unsaved()).isEmpty();

        app.type("seed", 77);
        app.click("go-explore");
        app.menu("open", file);
        assertThat(app.screen()).isEqualTo("compare");
        assertThat(sweep()).isEqualTo(stopped);
        assertThat(app.text("headline")).contains("Press Run");
        assertThat(app.unsaved()).isEmpty();
    }

    @Test
    void anUnfinishedFileOpensWithItsSchemeAndItsPinAndIsFinished() {
        Path file = Fixtures.path("saved/sweep-1.json");
        app.menu("open", file);
        assertThat(sweep().isComplete()).isTrue();
        assertThat(sweep().points())
                .containsAll(SweepFile.read(Source.of(file)).sweep().points());
        assertThat(legend("mean-ratio")).containsExactly("Uniform", "mine", "Pinned: m = 3, 1 instance");
        assertThat(app.text("columns")).isEqualTo("4, 5");
    }

    @Test
    void tickingASchemeAddsToTheFinishedPoints() {
        showSmallSweep();
        Sweep before = sweep();
        app.click("scheme-polished");
        assertThat(sweep().isComplete()).isTrue();
        assertThat(legend("mean-ratio")).contains("Polished");
        // The times are measured, so equal points were not run again.
        assertThat(Sweep.takingOver(before.settings(), List.of(sweep()))).isEqualTo(before);
    }

    @Test
    void valuesThatDoNotFitAreLeftOutAndComeBack() {
        showSmallSweep();
        Sweep before = sweep();
        app.type("n", 4);
        assertThat(app.text("columns")).isEqualTo("2, 6");
        assertThat(app.text("values-note")).contains("Left out for now: 6");
        assertThat(app.column("mean-ratio", "m")).containsOnly(2);
        app.type("n", 6);
        assertThat(sweep()).isEqualTo(before);
        app.type("n", 1);
        assertThat(app.text("n-error")).contains("m must be at most n");
    }

    @Test
    void aPinnedSweepIsAGhostUnderTheNextAndUndoTakesEachStepBack() {
        showSmallSweep();
        Sweep first = sweep();
        app.click("pin-sweep");
        app.type("n", 8);
        assertThat(legend("mean-ratio")).endsWith("Pinned: n = 6");
        String mean = Numbers.ratio(first.rows().get(1).mean(Scheme.UNIFORM, Sweep.Score::meanRatio));
        assertThat(app.hits("mean-ratio").stream().map(hit -> hit.text().get()))
                .anyMatch(text -> text.startsWith("Pinned: n = 6\nUniform\nMean ratio " + mean));
        app.click("unpin-1");
        assertThat(legend("mean-ratio")).hasSize(5);
        app.click("undo");
        assertThat(legend("mean-ratio")).endsWith("Pinned: n = 6");
        app.click("undo");
        assertThat(sweep()).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource({
        "Vary the rows,Rows n",
        "Vary the factor,Factor rank p",
        "Vary a recipe's power,Power γ",
        "Vary a recipe's steps,Steps"
    })
    void whateverIsVariedTheCopiedCommandGivesTheSameNumbers(String choice, String axis) {
        showSmallSweep();
        app.choose("vary", choice);
        app.type("columns", "6, 9");
        assertThat(app.figure("mean-ratio").x().title()).isEqualTo(axis);
        assertSameAsCommand();
    }

    private void assertSameAsCommand() {
        Sweep sweep = sweep();
        JsonNode rows = app.runCommand().json().get("rows");
        Sweep.Row last = sweep.rows().get(sweep.rows().size() - 1);
        assertThat(rows).hasSameSizeAs(sweep.rows());
        for (Heuristic scheme : sweep.heuristics()) {
            assertThat(rows.get(rows.size() - 1)
                            .get("schemes")
                            .get(scheme.id())
                            .get("meanRatio")
                            .asDouble())
                    .isEqualTo(last.mean(scheme, Sweep.Score::meanRatio));
        }
    }

    @Test
    void aSweepTakesTheUsersInstanceAndSavesItWithItself(@TempDir Path folder) {
        showSmallSweep();
        app.menu("open", Fixtures.path("saved/instance-1-factor.json"));
        assertThat(app.shows("value-time")).isTrue();
        app.click("tool-0");
        app.choose("family", "Your instance");
        Instance instance =
                Driver.get(() -> app.desk.instances().choice().load().instance());
        assertThat(sweep().settings().given()).contains(instance);
        assertThat(app.text("headline")).contains("goes from", "power = 16");
        assertSameAsCommand();

        Sweep before = sweep();
        app.menu("save", folder.resolve("own.json"));
        app.choose("example", "A wide gap");
        assertThat(sweep().points()).isNotEqualTo(before.points());
        app.menu("open", folder.resolve("own.json"));
        assertThat(sweep().points()).isEqualTo(before.points());
        assertThat(app.unsaved()).isEmpty();
        assertSameAsCommand();

        app.clickIn("mean-ratio", key -> ((SweepChart.Spot) key).point().value() == 4);
        assertThat(app.exploreRun().results().get(5).meanRatio())
                .isEqualTo(
                        before.points().get(4).score(SweepSettings.PLAIN_RECIPE).meanRatio());
    }

    @Test
    void onOneInstanceTheSolveIsCountedOnlyForTheSchemesThatUseIt() {
        showSmallSweep();
        app.click("tool-1");
        app.choose("example", "Why randomise?");
        Run run = Driver.get(app.model(CompareModel.class)::currentRun).orElseThrow();
        Table table = app.figure("value-time").table();
        for (Samples samples : run.results()) {
            List<?> last = IntStream.range(0, table.size())
                    .mapToObj(table.row())
                    .filter(row -> row.get(0).equals(samples.heuristic().id()))
                    .reduce((first, second) -> second)
                    .orElseThrow();
            double solve =
                    samples.heuristic().usesRelaxation() ? run.relaxation().seconds() : 0;
            assertThat((Double) last.get(2)).isCloseTo(solve + samples.seconds(), within(1e-9));
            assertThat((Double) last.get(3)).isCloseTo(run.bestValue(samples), within(1e-8));
        }
    }

    @Test
    void aPinnedRunStaysUnderTheNextInstance() {
        showSmallSweep();
        app.click("tool-1");
        app.choose("example", "Hard to round");
        app.click("pin-run");
        app.type("samples", 20);
        assertThat(legend("value-time")).contains("Pinned");
        app.click("undo");
        assertThat(app.column("schemes", "ratio")).hasSize(4 * 300 + 1);
        app.choose("example", "A wide gap");
        assertThat(legend("schemes")).contains("Pinned: Hard to round");
    }

    @Test
    void aCancelledAdversaryKeepsItsFindWhichOpensAsTheInstance(@TempDir Path folder) {
        showSmallSweep();
        CompareModel model = app.model(CompareModel.class);
        Driver.run(() -> model.adversary.edit(now -> now.withSteps(AdversarySettings.MOST_STEPS)));
        app.settle();
        assertThat(app.text("headline")).contains("Press Run");
        app.press("run");
        app.until(() ->
                model.adversary.find().filter(find -> find.gains().size() > 3).isPresent());
        app.keys(KeyCode.ESCAPE);
        Adversary.Find find = Driver.get(model.adversary::find).orElseThrow();
        assertThat(find.ratio()).isLessThan(find.startRatio());
        assertThat(app.text("headline")).contains("of 1,000,000 steps", "down to " + Numbers.ratio(find.ratio()));
        assertThat(app.column("search", "ratio")).hasSize(find.gains().size());

        app.menu("save", folder.resolve("found.json"));
        assertThat(Terminal.line("solve --json", folder.resolve("found.json"))
                        .json()
                        .at("/schemes/leading-eigenvector/meanRatio")
                        .asDouble())
                .isCloseTo(find.ratio(), within(1e-9));
        app.click("open-find");
        assertThat(app.shows("value-time")).isTrue();
        app.click("go-explore");
        assertThat(app.exploreRun()
                        .samples(Scheme.LEADING_EIGENVECTOR)
                        .orElseThrow()
                        .meanRatio())
                .isCloseTo(find.ratio(), within(1e-9));

        app.click("go-compare");
        app.click("tool-2");
        assertThat(Driver.get(model.adversary::find)).contains(find);
        app.type("search-steps", find.steps() + 5);
        assertThat(Driver.get(model.adversary::find).orElseThrow().gains()).containsAll(find.gains());
        assertThat(app.text("headline")).startsWith("In " + Numbers.count(find.steps() + 5) + " steps");
    }

    @Test
    void resetStopsASearchThatHasTheOpeningSettings() {
        showSmallSweep();
        CompareModel model = app.model(CompareModel.class);
        Driver.run(() -> {
            model.adversary.compute(true);
            model.reset();
        });
        app.settle();
        assertThat(Driver.get(model.adversary::find)).isEmpty();
        app.click("tool-2");
        assertThat(Driver.get(model.adversary::find).orElseThrow().isComplete()).isTrue();
    }

    @Test
    void aSchemeThatIsBuiltHereJoinsTheSweepAndCanBeTheAdversarysTarget() {
        showSmallSweep();
        fire("more-schemes");
        fire("build-scheme");
        app.type("scheme-name", "steep");
        app.type("power", 10_000);
        app.click("keep-scheme");
        Sweep.Row last = sweep().rows().get(1);
        assertThat(sweep().heuristics().get(5).id()).isEqualTo("steep");
        assertThat(last.mean(sweep().heuristics().get(5), Sweep.Score::meanRatio))
                .isCloseTo(last.mean(Scheme.LEADING_EIGENVECTOR, Sweep.Score::meanRatio), within(1e-9));

        CompareModel model = app.model(CompareModel.class);
        Driver.run(() -> model.adversary.edit(now -> now.withSize(3, 2, 3).withSteps(5)));
        app.settle();
        app.choose("against", "steep");
        assertThat(app.text("headline")).contains("mean ratio of steep");
        app.click("tool-0");
        fire("delete-steep");
        assertThat(sweep().heuristics()).hasSize(5);
        assertThat(Driver.get(model.adversary::settings).against()).contains(Scheme.LEADING_EIGENVECTOR);
    }

    @Test
    void framesThatAreBroughtComeIntoViewWithTheirInstanceAndHaveNoTime(@TempDir Path folder) throws IOException {
        app.menu("open", Fixtures.path("saved/instance-1-factor.json"));
        Instance instance = app.exploreRun().instance();
        Matrix frame = Matrix.identity(instance.n()).columnRange(0, instance.m());
        Path file = Files.write(
                folder.resolve("theirs.csv"),
                frame.rowList().stream()
                        .map(row ->
                                Arrays.stream(row).mapToObj(Double::toString).collect(joining(",")))
                        .toList());
        showSmallSweep();
        fire("more-schemes");
        fire("bring-scheme");
        app.type("frames-name", "theirs");
        app.picks.add(file);
        fire("open-frames");
        Table table = app.figure("value-time").table();
        List<?> row = table.row().apply(table.size() - 1);
        assertThat(row.subList(0, 3)).isEqualTo(List.of("theirs", 1, ""));
        assertThat((Double) row.get(3)).isCloseTo(instance.objective().value(frame.vec()), within(1e-9));
    }

    @Test
    void everyToolCanBeReadAndFitsTheSidebar() {
        showSmallSweep();
        app.click("pin-sweep");
        Driver.run(() -> app.model(CompareModel.class)
                .adversary
                .edit(now -> now.withSize(3, 2, 3).withSteps(5)));
        app.settle();
        for (String tool : List.of("tool-0", "tool-1", "tool-2")) {
            app.click(tool);
            assertThat(Inspector.faults(app)).isEmpty();
            ScrollPane sidebar =
                    (ScrollPane) app.node(tool, Node.class).getScene().lookup(".sidebar");
            assertThat(Driver.get(() -> sidebar.getContent().minWidth(-1)))
                    .isLessThanOrEqualTo(
                            Driver.get(() -> sidebar.getViewportBounds().getWidth()));
        }
    }

    /** Presses a button that may have scrolled out of the robot's reach. */
    private void fire(String id) {
        Driver.run(app.node(id, ButtonBase.class)::fire);
        app.settle();
    }

    @Test
    void aLessonCanDriveAndQuoteEveryTool() {
        showSmallSweep();
        Script script = app.model(CompareModel.class).script();
        Consumer<String> set = lines -> {
            Driver.run(() -> Stream.of(lines.split(";", -1))
                    .map(line -> line.split("=", 2))
                    .forEach(line -> script.prepare(line[0], line[1]).run()));
            app.settle();
        };
        set.accept("vary=power;values=1,4;scheme=mine: start=gaussian;focus=1");
        assertThat(Driver.get(() -> script.fact("mean.own")))
                .isPresent()
                .isEqualTo(Driver.get(() -> script.fact("mean.relax-and-project")));
        assertThat(app.unsaved()).isEmpty();
        set.accept("mode=instance;example=against-eigenvector");
        assertThat(Driver.get(() -> script.fact("mean.leading-eigenvector"))).contains("0.576");
        set.accept("against=relaxation;n=3;rank=3;steps=30");
        assertThat(app.text("headline"))
                .contains(Driver.get(() -> script.fact("found-ratio")).orElseThrow());
    }
}
