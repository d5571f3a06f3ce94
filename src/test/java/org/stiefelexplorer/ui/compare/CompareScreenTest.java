package org.stiefelexplorer.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.WindowTest;

class CompareScreenTest extends WindowTest {
    @Test
    void aComparisonsPointOpensThatVeryInstance() {
        app.click("go-compare");
        assertThat(app.column("mean-ratio", "meanRatio")).hasSize(7 * 3 * 5);
        app.clickIn("rank", key -> ((Sweep.Point) key).recipe().m() == 16);
        Run run = app.exploreRun();
        Sweep.Point point = Driver.get(app.model(CompareModel.class)::currentSweep).orElseThrow().points().stream()
                .filter(each -> run.instance().recipe().equals(Optional.of(each.recipe())))
                .findFirst()
                .orElseThrow();
        assertThat(point.recipe().m()).isEqualTo(16);
        assertThat(run.results())
                .hasSize(5)
                .allMatch(samples -> samples.meanRatio()
                        == point.scores().get(samples.scheme()).meanRatio());
    }

    @Test
    void cancellingThePapersExperimentKeepsTheFinishedPoints() {
        app.click("go-compare");
        app.press("paper");
        app.until(() -> app.model(CompareModel.class)
                .currentSweep()
                .filter(sweep -> sweep.settings().equals(SweepSettings.PAPER)
                        && sweep.points().size() > 6)
                .isPresent());
        app.keys(KeyCode.ESCAPE);
        assertThat(app.column("mean-ratio", "m").length).isBetween(7 * 5, 59 * 5);
        assertThat(app.text("headline")).contains("of 60 instances");
    }
}
