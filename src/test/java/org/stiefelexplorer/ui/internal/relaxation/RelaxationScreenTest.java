package org.stiefelexplorer.ui.internal.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.cli.Terminal;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.internal.shadow.Aim;
import org.stiefelexplorer.experiment.internal.shadow.Mixture;
import org.stiefelexplorer.experiment.internal.shadow.Place;
import org.stiefelexplorer.experiment.internal.shadow.Sight;
import org.stiefelexplorer.figures.internal.shadow.Scenery;
import org.stiefelexplorer.plot.Hit;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.Inspector;
import org.stiefelexplorer.ui.WindowTest;
import org.stiefelexplorer.ui.kit.internal.instance.Example;
import org.stiefelexplorer.ui.rounding.RoundingModel;

class RelaxationScreenTest extends WindowTest {
    private RelaxationModel model;

    @BeforeEach
    void openScreen() {
        app.menu("relaxation");
        model = app.model(RelaxationModel.class);
    }

    private Sight sight() {
        return Driver.get(() -> model.settled().orElseThrow());
    }

    private String fact(String name) {
        return Driver.get(() -> model.script().fact(name).orElseThrow());
    }

    private void set(String name, String value) {
        Driver.run(model.script().prepare(name, value));
        app.settle();
    }

    /** The place on the screen at this angle from the shadow's middle. */
    private Point2D toward(double degrees, double share) {
        Place place = sight().survey().centre().plus(share * sight().survey().size(), Place.toward(degrees));
        return app.at("shadow", place.x(), place.y());
    }

    @Test
    void draggingTheDirectionSlidesTheOptimumAlongTheEdgeUntilItTouchesAFrame() {
        assertThat(app.text("headline")).contains("rank 3", "bulge");
        assertThat(app.text("certainty")).contains("72 certified lines", "only from inside");
        assertThat(Inspector.faults(app)).isEmpty();
        Place top = sight().aim().support().edge();

        app.drag(toward(90, 0.13), toward(20, 0.4));
        Sight turned = sight();
        assertThat(turned.aim().degrees()).isCloseTo(20, within(1.0));
        assertThat(turned.aim().support().edge().x())
                .isGreaterThan(top.x() + 0.3 * turned.survey().size());
        assertThat(turned.aim().support().edge().distance(turned.best()))
                .isLessThan(1e-3 * turned.survey().size());
        assertThat(app.text("headline")).contains("W* has rank 1", "touches a frame");
        assertThat(app.table("losses-table").get(2)).endsWith("proved optimal");

        app.keys(KeyCode.LEFT);
        assertThat(sight().aim().degrees()).isEqualTo(Math.rint(turned.aim().degrees()) + 1);
        app.click("upright");
        assertThat(sight().aim().support().edge()).isEqualTo(top);
        app.click("undo");
        assertThat(fact("rank")).isEqualTo("1");
        app.menu("reset");
        assertThat(fact("direction")).isEqualTo("90");
    }

    @Test
    void aClickTakesThatVerySampleApartAndLeavesTheOtherScreensTheirInstance() {
        for (String degrees : List.of("90", "80")) {
            set("direction", degrees);
            Run explored = app.exploreRun();
            Aim aim = sight().aim();
            // The lowest samples stand alone, so the click cannot catch a neighbour.
            Hit alone = app.hits("close-up").stream()
                    .filter(hit -> hit.key() instanceof Scenery.Sample
                            && hit.text().get().startsWith("Sample"))
                    .sorted((a, b) -> Double.compare(b.box().top(), a.box().top()))
                    .skip(2)
                    .findFirst()
                    .orElseThrow();
            int index = ((Scenery.Sample) alone.key()).index();
            app.clickIn("close-up", alone.key()::equals);
            assertThat(app.screen()).isEqualTo("one-rounding");
            RoundingModel rounding = app.model(RoundingModel.class);
            assertThat(Driver.get(() -> rounding.script().fact("ratio")))
                    .contains(Numbers.ratio(
                            aim.run().samples(Aim.SCHEME).orElseThrow().ratio(index)));
            assertThat(app.exploreRun()).isEqualTo(explored);
            assertThat(app.unsaved()).isEmpty();
            app.menu("relaxation");
            assertThat(sight().aim()).isEqualTo(aim);
        }
    }

    @Test
    void theReplayRunsFromARandomStartToTheOptimum() {
        set("solver-step", "1");
        assertThat(app.text("headline")).startsWith("Step 1 of");
        assertThat(app.hits("close-up")).noneMatch(hit -> hit.key() instanceof Scenery.Sample);
        app.press("replay");
        app.until(() -> model.replay().shown().filter(path -> path.isWhole()).isPresent());
        app.settle();
        assertThat(app.text("headline")).contains("rank 3");
        app.type("direction", 45);
        assertThat(Driver.get(model.replay()::shown)).isEmpty();
        app.type("direction", 400);
        assertThat(app.text("direction-error")).contains("between 0 and 360");
    }

    @Test
    void itFollowsTheUsersInstanceAndSaysWhenThatIsTooLarge() throws IOException {
        app.menu("open", Files.writeString(folder.resolve("triangle.edges"), "1 2\n2 3\n1 3\n3 4\n4 5\n"));
        assertThat(app.screen()).isEqualTo("relaxation");
        assertThat(List.of(fact("bound"), fact("best"))).containsExactly("4.25", "4");
        assertThat(app.runCommand().json().at("/directions/18/bound").asDouble())
                .isCloseTo(4.25, within(2e-3));

        Path large = folder.resolve("large.json");
        Terminal.line("generate low-rank --n 300 --m 4 --rank 1 --out", large);
        app.menu("open", large);
        app.menu("relaxation");
        assertThat(app.text("instance-note")).contains("1,200 unknowns", "at most 1,000");
        assertThat(fact("rank")).isEqualTo("3");
    }

    @Test
    void everyExampleIsDrawnInFull() {
        for (Example example : Examples.ALL) {
            set("example", example.id());
            assertThat(fact("directions")).isEqualTo("72");
            assertThat(Inspector.faults(app)).isEmpty();
        }
    }

    @Test
    void turningTheFrameMovesWButNotItsConstraintsAndMixingRaisesTheRank() {
        app.click("relaxation-page-1");
        app.click("step-3");
        double[] fixed = app.column("constraints", "entry");
        Mixture before = Driver.get(model.building()::mixture);
        app.drag(app.at("frame", before.u().get(0, 0), before.u().get(1, 0)), app.at("frame", 0.7, 0.7));
        // A rotation by t is worth 5 + 3 sin 2t.
        assertThat(Double.parseDouble(fact("w-value"))).isCloseTo(8, within(0.02));
        assertThat(app.column("constraints", "entry")).containsExactly(fixed, within(1e-12));
        assertThat(fact("w-rank")).isEqualTo("1");

        app.click("step-4");
        assertThat(app.text("headline")).contains("the rank is 2");
        assertThat(app.column("constraints", "entry")).containsExactly(fixed, within(1e-12));
        app.type("share", 0);
        assertThat(app.text("headline")).contains("still has rank 1");
        app.click("forward");
        assertThat(app.text("headline")).contains("its top, 8,", "a frame reaches it");
        app.choose("rows", "Two columns in space");
        assertThat(app.text("headline")).contains("No frame found reaches it");
        assertThat(Inspector.faults(app)).isEmpty();
    }
}
