package org.stiefelexplorer.ui.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.Garbage;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Histogram;
import org.stiefelexplorer.plot.Hit;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Zoom;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.relaxation.Solver;
import org.stiefelexplorer.relaxation.Status;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.WindowTest;
import org.stiefelexplorer.ui.kit.PlotView;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.TextTable;

class ExploreScreenTest extends WindowTest {
    private static Run expected(Recipe recipe, int samples) {
        return Experiment.run(recipe.generate(), new RunSettings(Scheme.PAPER, samples, recipe.seed()));
    }

    private void assertShows(Run run) {
        assertThat(app.column("histogram", "ratio"))
                .containsExactly(run.results().stream()
                        .flatMapToDouble(samples -> Arrays.stream(samples.ratios()))
                        .toArray());
        assertThat(app.column("spectrum", "eigenvalue"))
                .containsExactly(run.factors().eigenvalues());
        assertThat(app.table("results-table").get(1).get(1))
                .startsWith(Numbers.ratio(run.results().get(0).meanRatio()));
        assertThat(app.text("headline")).contains("rank " + run.relaxation().rank());
    }

    @Test
    void opensSolvedAndAGeneratedInstanceFillsThePlotsWithItsNumbers() {
        assertShows(expected(new Recipe(Family.LOW_RANK, 20, 15, 10, 1), 300));
        app.choose("family", "Heterogeneous");
        app.type("m", 6);
        app.type("n", 7);
        app.type("seed", 4);
        app.click("more-100");
        Run run = expected(new Recipe(Family.HETEROGENEOUS_PCA, 7, 6, 10, 4), 400);
        assertShows(run);
        assertThat(app.runCommand().json().at("/schemes/deflation/meanRatio").asDouble())
                .isEqualTo(run.results().get(3).meanRatio());
    }

    @Test
    void rowsThatLeaveTheResultsAreNotKeptInMemory() {
        List<WeakReference<Label>> dropped = new ArrayList<>();
        for (int round = 0; round < 4; round++) {
            dropped.add(new WeakReference<>(
                    app.node("results-table", TextTable.class).rowLabel(5)));
            app.click("scheme-uniform");
            assertThat(app.table("results-table")).hasSize(5);
            app.click("scheme-uniform");
        }
        Garbage.collect();
        // JavaFX may still refer to the latest.
        assertThat(dropped.subList(0, 3)).allMatch(label -> label.get() == null);
    }

    @Test
    void aWrongEntryIsExplainedBesideItsFieldAndCostsNothing() {
        Figure before = app.figure("histogram");
        app.type("m", 25);
        app.type("seed", "abc");
        assertThat(app.text("m-error")).contains("m must be at most n");
        assertThat(app.text("seed-error")).contains("not a whole number");
        assertThat(app.figure("histogram")).isSameAs(before);
        app.type("n", 26);
        assertThat(app.shows("m-error")).isFalse();
        assertThat(app.exploreRun().instance().m()).isEqualTo(25);
        app.click("reset");
        assertThat(app.text("seed")).isEqualTo("1");
        assertThat(app.shows("seed-error")).isFalse();
    }

    @Test
    void aLongSolveWaitsForRunCanBeCancelledAndNeverShowsUnderNewSettings() {
        app.enter("n", 300);
        app.type("m", 300);
        assertThat(app.text("headline")).contains("Press Run");
        app.until(() ->
                ((PlotView) app.find("histogram-plot").orElseThrow()).figure().isEmpty());
        app.press("run");
        app.until(() -> ((Prose) app.find("headline").orElseThrow()).getText().startsWith("Solving"));
        app.click("cancel");
        assertThat(app.text("headline")).contains("cancelled", "bounds hold");
        assertThat(app.exploreRun().relaxation().status()).isEqualTo(Status.CANCELLED);

        app.press("run");
        app.until(() -> !app.desk.jobs().isEmpty());
        List<Integer> seen = new CopyOnWriteArrayList<>();
        app.enter("m", 4);
        Driver.run(() -> app.model(ExploreModel.class)
                .relaxation()
                .subscribe(shown -> shown.ifPresent(
                        relaxation -> seen.add(relaxation.instance().m()))));
        app.type("n", 5);
        assertThat(seen).containsOnly(4);
        assertShows(expected(new Recipe(Family.LOW_RANK, 5, 4, 10, 1), 300));
    }

    @Test
    void theTightInstanceIsOneSpikeAtAHalfUnlessTheSolversWIsChosen() {
        app.choose("family", "Tight");
        assertThat(app.exploreRun().results().get(0).ratios()).containsOnly(new double[] {0.5}, within(1e-10));
        assertThat(app.hits("histogram"))
                .filteredOn(hit -> hit.key() instanceof Histogram.Bin bin && bin.key() == Scheme.RELAX_AND_PROJECT)
                .hasSize(1);
        app.type("m", 8);
        app.choose("form", "Group");
        assertThat(app.text("form-error")).contains("5,160,961");
        app.choose("which-w", "Round the solver's");
        assertThat(app.exploreRun().isConstructed()).isFalse();
        assertThat(app.exploreRun().results().get(0).standardError()).isPositive();
    }

    @Test
    void anEigenvalueShowsItsFactorAndKeepingOneGivesTheLeadingEigenvector() {
        app.clickIn("spectrum", key -> key.equals(1));
        assertThat(app.column("block-sum", "column 1"))
                .containsExactly(Arrays.copyOf(app.exploreRun().factors().factor(1), 20));
        app.type("keep", 1);
        assertThat(app.exploreRun().results().get(0).ratios())
                .containsOnly(app.exploreRun().results().get(1).ratios(), within(1e-12));
        app.click("details-2");
        assertThat(app.table("residuals").get(2).get(1)).startsWith("✓");
        app.click("reset");
        assertThat(app.exploreRun().isTruncated()).isFalse();
    }

    @Test
    void aBarOpensOneOfItsOwnSamplesWhichCanBeTakenApart() {
        for (Scheme scheme : List.of(Scheme.DEFLATION, Scheme.RELAX_AND_PROJECT)) {
            app.click("go-explore");
            Histogram.Bin bin = app.hits("histogram").stream()
                    .map(Hit::key)
                    .filter(Histogram.Bin.class::isInstance)
                    .map(Histogram.Bin.class::cast)
                    .filter(each -> each.key() == scheme)
                    .toList()
                    .get(8);
            app.clickIn("histogram", bin::equals);
            int index = Integer.parseInt(app.text("sample")) - 1;
            assertThat(app.exploreRun().samples(scheme).orElseThrow().ratio(index))
                    .isBetween(bin.from(), bin.to());
            assertThat(app.column("matrix-q", "column 1"))
                    .containsExactly(Arrays.copyOf(app.exploreRun().redraw(scheme, index), 20));
        }
        app.click("reset");
        app.drag(app.at("weights", 2, 0), app.at("weights", 2, 2));
        double[] z = app.column("weights", "z");
        assertThat(z[1]).isCloseTo(2, within(0.1));
        double[] g = Solver.solve(new Recipe(Family.LOW_RANK, 3, 2, 10, 19).generate())
                .factors()
                .combine(z);
        assertThat(app.column("matrix-g", "column 1")).containsExactly(Arrays.copyOf(g, 3));
        app.click("step-4");
        app.click("back");
        assertThat(app.text("headline")).startsWith("Q is feasible");
    }

    @Test
    void aPlotZoomsResetsAndWorksByKeyboard() {
        app.robot
                .moveTo(app.at("histogram", 0.8, 0.5))
                .scroll(3, VerticalDirection.DOWN); // Monocle reverses the wheel.
        app.settle();
        assertThat(Driver.get(app.plot("histogram").zoom()::get)).isNotEqualTo(Zoom.NONE);
        app.click("histogram-unzoom");
        assertThat(Driver.get(app.plot("histogram").zoom()::get)).isEqualTo(Zoom.NONE);
        Driver.run(app.plot("spectrum")::requestFocus);
        app.keys(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.ENTER);
        assertThat(app.figure("block-sum").title()).startsWith("B₃");
    }

    @Test
    void theHeadStartLeadsToTheSameSamplesAsAColdStart() {
        HeadStart head = new HeadStart();
        ExploreModel model = Driver.get(() -> new ExploreModel(app.desk));
        app.until(() -> {
            head.giveTo(model);
            return model.currentRun().isPresent();
        });
        Run early = Driver.get(model::currentRun).orElseThrow();
        Driver.run(() -> model.setActive(true));
        app.until(() -> !model.busy().get());
        Run run = Driver.get(model::currentRun).orElseThrow();
        assertThat(run.relaxation()).as("not solved again").isSameAs(early.relaxation());
        assertThat(run.results().stream().map(Samples::ratios))
                .containsExactlyElementsOf(
                        app.exploreRun().results().stream().map(Samples::ratios).toList());
    }
}
