package org.stiefelexplorer.ui.rounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.scene.image.WritableImage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.figures.internal.Glow;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Histogram;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Palette;
import org.stiefelexplorer.plot.Svg;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.WindowTest;
import org.stiefelexplorer.ui.kit.PlotView;
import org.stiefelexplorer.ui.kit.internal.play.Playback;

class RoundingScreenTest extends WindowTest {
    @BeforeEach
    void goToTheScreen() {
        app.click("go-one-rounding");
    }

    @Test
    void itStartsAtTheFirstStepWithTheFactorsThatAddUpToG() {
        assertThat(app.text("headline")).startsWith("Chance enters only here");
        double[] z = app.column("factors", "z");
        double[] entries = app.column("factors", "entry");
        assertThat(entries).hasSize(2 * 6);
        assertThat(Svg.of(app.figure("factors"))).contains(">?<");
        app.click("forward");
        assertThat(Svg.of(app.figure("factors"))).doesNotContain(">?<");
        for (int i = 0; i < 6; i++) {
            assertThat(z[i] * entries[i] + z[6 + i] * entries[6 + i])
                    .isCloseTo(app.column("matrix-g", "column " + (i % 2 + 1))[i / 2], within(1e-12));
        }
        app.click("reset");
        assertThat(app.text("headline")).startsWith("Chance enters only here");
    }

    @Test
    void playDropsTheSamplesOnShowIntoTheHistogram() {
        double[] all = app.column("value", "ratio");
        Playback playback = app.model(RoundingModel.class).playback();
        app.click("drop-one");
        app.until(() -> playback.dropped().getValue().orElse(0) == 1);
        app.click("play");
        app.until(() -> playback.dropped().getValue().orElse(0) >= 3);
        app.click("play");
        double[] some = app.column("value", "ratio");
        assertThat(all).startsWith(some);
        assertThat(app.text("sample")).isEqualTo(Integer.toString(some.length));
        assertThat(app.text("headline"))
                .endsWith("This one has the ratio " + Numbers.ratio(some[some.length - 1]) + ".");

        Driver.run(() -> app.model(RoundingModel.class)
                .script()
                .prepare("dropped", "990")
                .run());
        app.click("play");
        app.until(() -> !playback.playing().getValue());
        assertThat(app.column("value", "ratio")).isEqualTo(all);
    }

    private long litPixels(String card) {
        PlotView plot = app.plot(card);
        int glow = Palette.LIGHT.argb(Glow.INK, 1);
        WritableImage image = Driver.get(() -> plot.snapshot(null, null));
        int width = (int) image.getWidth();
        return IntStream.range(0, width * (int) image.getHeight())
                .filter(i -> image.getPixelReader().getArgb(i % width, i / width) == glow)
                .count();
    }

    private void pointAt(String card, Predicate<Object> key) {
        Box box = app.hits(card).stream()
                .filter(hit -> hit.key() != null && key.test(hit.key()))
                .findFirst()
                .orElseThrow()
                .box();
        PlotView plot = app.plot(card);
        app.robot.moveTo(Driver.get(() -> plot.localToScreen(box.centreX(), box.centreY())));
        app.settle();
    }

    @Test
    void aWeightLightsItsFactorAndABarItsSamples() {
        assertThat(litPixels("factors") + litPixels("space")).isZero();
        pointAt("weights", key -> key.equals(1));
        assertThat(litPixels("factors")).isPositive();

        app.click("step-4");
        double ratio = app.column("value", "ratio")[7];
        Predicate<Object> bar = key -> ((Histogram.Bin) key).from() <= ratio && ratio < ((Histogram.Bin) key).to();
        pointAt("value", bar);
        assertThat(litPixels("space")).isPositive();
        assertThat(litPixels("factors")).isZero();
        app.clickIn("value", bar);
        assertThat(app.column("value", "ratio")[Integer.parseInt(app.text("sample")) - 1])
                .isCloseTo(ratio, within(0.011));
    }
}
