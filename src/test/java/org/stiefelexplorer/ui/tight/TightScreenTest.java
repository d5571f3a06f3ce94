package org.stiefelexplorer.ui.tight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.WindowTest;

class TightScreenTest extends WindowTest {
    @Test
    void theTightSliderMovesTheRatioAlongTheCurve() {
        app.click("go-tight");
        Slider slider = app.node("m-slider", Slider.class);
        app.drag(
                app.robot.point(Driver.get(() -> slider.lookup(".thumb"))).query(),
                app.robot.point(slider).query());
        int m = Integer.parseInt(app.text("m"));
        assertThat(m).isBetween(30, 42);
        assertThat(app.column("tight-histogram", "ratio"))
                .containsOnly(new double[] {(m + 2) / (3.0 * m)}, within(1e-9));
        assertThat(app.text("headline")).contains(Numbers.fixed((m + 2) / (3.0 * m), 6));
        assertThat(app.column("curve", "sampleRatio"))
                .hasSize(69)
                .containsExactly(app.column("curve", "formula"), within(1e-9));
        app.click("tight-details-3");
        assertThat(app.table("checks-table").stream().skip(1))
                .hasSize(6)
                .allMatch(row -> row.get(1).startsWith("✓"));

        app.type("m", 2);
        app.type("share", 1);
        assertThat(app.column("tight-histogram", "ratio")).containsOnly(new double[] {1}, within(1e-9));
        app.click("tight-details-1");
        app.clickIn("elements", key -> key.equals(5));
        app.click("tight-details-0");
        app.drag(app.at("octagon", 0.85, 0.3), app.at("octagon", -0.5, 0.5));
        assertThat(app.column("octagon", "first")[0]).isCloseTo(-0.5, within(0.02));
        app.click("to-explore");
        assertThat(app.exploreRun().instance().n()).isEqualTo(17);
    }
}
