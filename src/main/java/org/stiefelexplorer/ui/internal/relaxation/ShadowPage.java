package org.stiefelexplorer.ui.internal.relaxation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.experiment.internal.shadow.Place;
import org.stiefelexplorer.experiment.internal.shadow.Plane;
import org.stiefelexplorer.experiment.internal.shadow.Sight;
import org.stiefelexplorer.figures.internal.Glow;
import org.stiefelexplorer.figures.internal.shadow.CloseUp;
import org.stiefelexplorer.figures.internal.shadow.Scenery;
import org.stiefelexplorer.figures.internal.shadow.ShadowWords;
import org.stiefelexplorer.figures.internal.shadow.WholeShadow;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.PlotView;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.TextTable;

/** The panels of the shadow: the whole of it, its top, and the two losses. */
final class ShadowPage {
    /** A drag this many degrees from upright is taken to mean upright. */
    private static final double SNAP = 1.5;

    private final RelaxationModel model;
    private final FigureCard whole;
    private final FigureCard closeUp;
    private final Button upright;
    private final TextTable table = new TextTable("losses-table", false);
    private final Prose certainty = new Prose("", "muted");
    private final Part part;
    private Optional<Scenery> shown = Optional.empty();

    ShadowPage(Desk desk, RelaxationModel model, RelaxationView.SampleOpener opener) {
        this.model = model;
        whole = new FigureCard(desk, "shadow", "The relaxation's shadow");
        closeUp = new FigureCard(desk, "close-up", "Its top, close up (click a sample)");
        upright = Controls.iconButton(
                "upright",
                Feather.ARROW_UP,
                "Point the arrow up, at the instance's own objective",
                () -> model.setDirection(Plane.UP));
        whole.addTools(
                upright,
                Controls.styled(
                        Controls.button(
                                "replay",
                                "Solver's path",
                                Feather.PLAY,
                                "Replay how the solver finds W*",
                                model.replay()::play),
                        "flat"));
        certainty.setId("certainty");
        whole.addFooter(certainty);
        whole.plot().onDrag(this::turnToward);
        whole.plot().onArrows((right, up) -> model.setDirection(Math.rint(model.direction()) - right + 10 * up));
        whole.plot().setAccessibleHelp("Left and right turn the objective by a degree, and up and down by ten.");
        Consumer<PlotView.Pointer> open = pointer -> {
            if (pointer.key().orElse(null) instanceof Scenery.Sample sample) {
                shown.ifPresent(now -> opener.open(
                        now.sight().aim().run(), model.ownChoice(now.sight().aim()), sample.index()));
            }
        };
        whole.plot().onClick(open);
        closeUp.plot().onClick(open);
        whole.plot().onPoint(key -> closeUp.plot().light(lit(closeUp, key)));
        closeUp.plot().onPoint(key -> whole.plot().light(lit(whole, key)));
        Card losses = new Card("losses", "The two losses", table);
        losses.addExport(
                desk, "losses", () -> shown.map(now -> Table.of(List.of("what", "number", "status"), table.rows())));
        part = Split.row()
                .with(1.12, whole)
                .with(1, Split.stack().with(1, closeUp).with(0, losses));
    }

    Part part() {
        return part;
    }

    /** A plot's figure with the sample lit that is pointed at in the other. */
    private static Optional<Figure> lit(FigureCard card, Optional<Object> key) {
        return key.filter(Scenery.Sample.class::isInstance)
                .flatMap(sample -> card.plot().figure().map(figure -> figure.with(new Glow(sample::equals))));
    }

    private void turnToward(PlotView.Pointer pointer) {
        shown.ifPresent(now -> {
            Place centre = now.sight().survey().centre();
            double degrees = Math.toDegrees(Math.atan2(pointer.y() - centre.y(), pointer.x() - centre.x()));
            model.setDirection(Place.apart(degrees, Plane.UP) < SNAP ? Plane.UP : Math.rint(2 * degrees) / 2);
        });
    }

    /** Draws the sight, and returns its sentence. */
    Optional<String> show(Optional<Sight> sight) {
        Optional<Scenery> next = sight.map(
                now -> new Scenery(now, model.lines().get(), model.replay().shown()));
        Optional<ShadowWords> words = sight.map(ShadowWords::new);
        whole.show(next.map(now -> new WholeShadow(now, model.direction()).figure()));
        Controls.show(upright, model.direction() != Plane.UP);
        if (!next.equals(shown)) {
            closeUp.show(next.map(now -> new CloseUp(now).figure()));
            table.show(words.map(ShadowWords::rows).orElse(List.of()));
            certainty.setText(words.map(ShadowWords::certainty).orElse(""));
        }
        shown = next;
        return words.map(now -> model.replay().shown().map(now::replaying).orElseGet(now::headline));
    }
}
