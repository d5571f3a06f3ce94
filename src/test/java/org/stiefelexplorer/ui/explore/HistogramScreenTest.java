package org.stiefelexplorer.ui.explore;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.plot.Histogram;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Svg;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.WindowTest;
import org.stiefelexplorer.ui.kit.TextTable;

class HistogramScreenTest extends WindowTest {
    private String picture() {
        return Svg.of(app.figure("histogram"));
    }

    @Test
    void aPinnedRunLiesUnderTheNextUntilThePinIsTakenAway() {
        String pinned =
                "pinned " + Numbers.ratio(app.exploreRun().results().get(0).meanRatio());
        app.click("pin");
        app.type("m", 20);
        assertThat(picture()).contains(pinned);
        app.click("pin");
        assertThat(picture()).doesNotContain(pinned);
        app.menu("undo");
        assertThat(picture()).contains(pinned);
        app.click("reset");
        assertThat(picture()).doesNotContain("Pinned");
    }

    @Test
    void theAxisIsFittedAndTheOptimumShadedWhenAskedFor() {
        app.click("scheme-grothendieck");
        app.click("scheme-deflation");
        app.click("scheme-uniform");
        app.click("histogram-view");
        app.click("view-fit");
        assertThat(app.figure("histogram").x().from()).isGreaterThan(0.4);
        app.click("histogram-view");
        app.click("view-shade");
        Run run = app.exploreRun();
        String bracket = ValueWords.VALUE.bracket(
                run.verdict().lower().orElseThrow(), run.verdict().upper());
        assertThat(app.hits("histogram")).anyMatch(hit -> hit.text().get().contains(bracket));
    }

    @Test
    void besideTheSidebarAndALessonNoSchemesNameIsBroken() {
        app.type("m", 4);
        app.choose("family", "Procrustes");
        app.click("in-values");
        app.menu("write-lesson");
        if (!app.shows("family")) {
            app.click("toggle-settings");
        }
        TextTable table = app.node("results-table", TextTable.class);
        Node card = app.node("results", Node.class);
        Driver.run(() -> {
            for (int row = 1; row < table.rows().size(); row++) {
                Label name = table.rowLabel(row);
                assertThat(name.getWidth()).as(name.getText()).isGreaterThanOrEqualTo(name.prefWidth(-1));
            }
            assertThat(table.localToScene(table.getBoundsInLocal()).getMaxX())
                    .isLessThanOrEqualTo(
                            card.localToScene(card.getLayoutBounds()).getMaxX());
        });
    }

    @Test
    void crowdedRatiosAreExplainedAndOfferedAsResiduals() {
        assertThat(app.shows("crowding")).isFalse();
        app.type("m", 4);
        app.choose("family", "Procrustes");
        assertThat(app.text("crowding")).contains("offset");
        app.click("in-values");
        Run run = app.exploreRun();
        assertThat(app.figure("histogram").x().title()).startsWith("Residual");
        assertThat(app.table("results-table").get(1).get(2))
                .isEqualTo(ValueWords.of(run.instance())
                        .value(run.bestValue(run.results().get(0))));
        app.clickIn("histogram", Histogram.Bin.class::isInstance);
        assertThat(app.screen()).isEqualTo("one-rounding");
    }

    @Test
    void localSearchIsSaidToMatchPolishingOnThePapersFamily() {
        app.type("samples", 30);
        for (String id : new String[] {"scheme-polished", "more-schemes", "scheme-local-search"}) {
            assertThat(app.shows("baseline")).isFalse();
            Driver.run(app.node(id, ButtonBase.class)::fire);
            app.settle();
        }
        assertThat(app.text("baseline")).contains("does as well", "the bound and the guarantee");
    }
}
