package org.stiefelexplorer.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.w3c.dom.Document;

class PlotTest {
    private static List<String> ticks(Axis axis, int wanted) {
        return Ticks.of(axis, wanted).stream().map(Ticks.Tick::label).toList();
    }

    /** A surface that only measures, for tests of what is where. */
    private static Frame layOut(Figure figure, Zoom zoom) {
        AtomicReference<Frame> frame = new AtomicReference<>();
        Svg.of(figure.with(frame::set), zoom, Palette.LIGHT, 800, 500, 14);
        return frame.get();
    }

    private static Figure histogram(double... values) {
        return new Figure(
                "",
                Axis.linear("x", 0, 1),
                Axis.linear("y", 0, 1),
                List.of(new Histogram(values, Style.solid("s", Ink.BLUE), 1, 0, 1, 1, "key")),
                Table.of(new Matrix(0, 0)));
    }

    @Test
    void ticksAreRound() {
        assertThat(ticks(Axis.linear("", -0.01, 1.015), 5)).containsExactly("0", "0.2", "0.4", "0.6", "0.8", "1");
        assertThat(ticks(Axis.linear("", 5327.461, 5327.492), 3)).containsExactly("5327.47", "5327.48", "5327.49");
        assertThat(ticks(Axis.whole("", 0.4, 2.6), 9)).containsExactly("1", "2");
        assertThat(ticks(Axis.log("", 1e-8, 2), 5)).containsExactly("10⁻⁸", "10⁻⁶", "10⁻⁴", "10⁻²", "1");
        assertThat(ticks(Axis.log("", 7e-4, 2), 4)).containsExactly("0.001", "0.01", "0.1", "1");
        assertThat(ticks(Axis.linear("", 0, 3e-200), 3)).containsExactly("0", "1e−200", "2e−200", "3e−200");
    }

    @Test
    void aValueHasOneSpellingWithNoMadeUpDigits() {
        assertThat(Numbers.value(254208.4)).isEqualTo("254208");
        assertThat(Numbers.bound(254208.4)).isEqualTo("254209");
        assertThat(Numbers.value(1234567.8)).isEqualTo("1234567");
        assertThat(Numbers.value(100000017)).isEqualTo("100000017");
        assertThat(Numbers.value(0.1 + 0.7 + 1234)).isEqualTo("1234.8");
        assertThat(Numbers.value(8.9999995)).isEqualTo("9");
        assertThat(Numbers.bound(9.0000005)).isEqualTo("9");
        assertThat(Numbers.value(-2.0000123)).isEqualTo("−2.00002");
        assertThat(Numbers.value(0)).isEqualTo("0");
    }

    @Test
    void noValueIsShownAboveABoundThatHoldsForIt() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double near = (random.nextInt(2_001) - 1_000) * Math.pow(10, random.nextInt(20) - 8);
            double jittered = near * (1 + random.nextGaussian() * Math.pow(10, -3 - random.nextInt(8)));
            double value = i % 5 == 0 ? Math.rint(jittered) : jittered;
            double bound = value + Math.abs(value) * random.nextDouble() * Math.pow(10, -4 - random.nextInt(9));
            assertThat(Double.parseDouble(Numbers.value(value).replace('−', '-')))
                    .as("%s under %s", value, bound)
                    .isLessThanOrEqualTo(Double.parseDouble(Numbers.bound(bound).replace('−', '-')));
        }
    }

    @Test
    void boundsAreRoundedOutwardAndNoRatioIsRoundedUpToOne() {
        assertThat(Numbers.up(1.00001, 3)).isEqualTo("1.01");
        assertThat(Numbers.down(1.99999, 3)).isEqualTo("1.99");
        assertThat(Numbers.up(-1.99999, 3)).isEqualTo("−1.99");
        assertThat(Numbers.bound(4.5224, 4)).isEqualTo("4.523");
        assertThat(Numbers.bound(-4.5226, 4)).isEqualTo("−4.522");
        assertThat(Numbers.bound(4.000003, 4))
                .as("within the solver's tolerance of 4")
                .isEqualTo("4");
        assertThat(Numbers.bound(4.00001, 4)).isEqualTo("4.001");
        assertThat(Numbers.ratio(0.9998)).isEqualTo("0.99980");
        assertThat(Numbers.fixed(-1e-9, 2)).isEqualTo("0.00");
    }

    @Test
    void aSpikeStandsAtItsExactValue() {
        Frame frame = layOut(histogram(2.0 / 3, 2.0 / 3 + 1e-13, 2.0 / 3 - 1e-13), Zoom.NONE);
        assertThat(frame.hits()).hasSize(1);
        assertThat(frame.valueX(frame.hits().get(0).box().centreX())).isCloseTo(2.0 / 3, within(1e-9));
    }

    @Test
    void barsHoldEveryValueOnceAndRefineWithTheZoom() {
        Draws draws = new Draws(1);
        for (double[] values : List.of(
                Vectors.generate(500, i -> draws.uniform()), Vectors.generate(500, i -> draws.below(9) / 9.0))) {
            List<Histogram.Bin> bins = layOut(histogram(values), Zoom.NONE).hits().stream()
                    .map(hit -> (Histogram.Bin) hit.key())
                    .toList();
            for (double value : values) {
                assertThat(bins)
                        .filteredOn(bin -> value >= bin.from() && value < bin.to())
                        .hasSize(1);
            }
        }
        Histogram.Bin fine = (Histogram.Bin) layOut(
                        histogram(Vectors.generate(5_000, i -> draws.uniform())), Zoom.NONE.magnified(10, 0.5, 0))
                .hits()
                .get(0)
                .key();
        assertThat(fine.to() - fine.from()).isLessThan(0.0011);
    }

    @Test
    void noBarPassesTheCeiling() {
        Frame frame = layOut(histogram(Vectors.generate(40, i -> i % 2 == 0 ? 0.5 : 0.999)), Zoom.NONE);
        // A bar's hover box is two pixels wider than the bar, which may be one wider than the ceiling's line.
        assertThat(frame.hits()).hasSize(2).allMatch(hit -> hit.box().right() <= frame.px(1) + 3);
    }

    @Test
    void zoomingOutEndsAtTheWholeFigure() {
        Zoom zoomed = Zoom.NONE.magnified(4, 0.9, 0.1).moved(5, -5);
        assertThat(zoomed).isEqualTo(new Zoom(0.75, 1, 0, 0.25));
        assertThat(zoomed.magnified(0.2, 0.5, 0.5)).isEqualTo(Zoom.NONE);
    }

    @Test
    void usersTextStaysTextInSvg() throws Exception {
        String name = "</text><script>alert(\"&\")</script>";
        String svg = Svg.of(new Figure(
                name + "\0",
                Axis.linear(name, 0, 1),
                Axis.rows("", List.of(name)),
                List.of(Rule.atX(0.1, name, Ink.TEXT, true)),
                Table.of(new Matrix(0, 0))));
        Document document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
        assertThat(document.getElementsByTagName("script").getLength()).isZero();
        assertThat(document.getElementsByTagName("title").item(0).getTextContent())
                .isEqualTo(name + "\uFFFD");
    }
}
