package org.stiefelexplorer.ui.rounding;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.experiment.RoundingSteps;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.figures.RatioFigures;
import org.stiefelexplorer.figures.RoundingFigures;
import org.stiefelexplorer.figures.internal.Glow;
import org.stiefelexplorer.figures.internal.frame.FrameArrows;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Histogram;
import org.stiefelexplorer.plot.Hit;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.PlotView;
import org.stiefelexplorer.ui.kit.ScreenView;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.internal.layout.OneLine;
import org.stiefelexplorer.ui.kit.internal.play.PlayControls;

/** The One rounding screen. */
public final class RoundingView extends ScreenView {
    public static final List<String> PANELS =
            List.of("steps", "factors", "weights", "matrix-g", "singular-values", "matrix-q", "space", "value");

    private final RoundingModel model;
    private final Map<Step, FigureCard> cards = new EnumMap<>(Step.class);
    private final FigureCard factors;
    private final FigureCard space;
    private final BooleanProperty playable = new SimpleBooleanProperty();
    private final StringProperty noWeights = new SimpleStringProperty("");
    private final StringProperty noMatrix = new SimpleStringProperty("");

    /** How far G's singular values have moved to 1. */
    private final DoubleProperty share = new SimpleDoubleProperty();

    private final Timeline swing = new Timeline();
    private Optional<Dissection> shown = Optional.empty();
    private Optional<Object> pointedBar = Optional.empty();
    /** Whether the view was turned to suit weights set by hand, so that it may see a drawn sample edge on. */
    private boolean facedByHand;

    private double yaw;
    private double pitch;
    private Point2D grip = Point2D.ZERO;

    public RoundingView(Desk desk, RoundingModel model) {
        super(desk, model);
        this.model = model;
        FigureCard weights = card(desk, Step.WEIGHTS, "weights", "1  The weights z");
        FigureCard matrixG = card(desk, Step.COMBINE, "matrix-g", "2  The matrix G");
        FigureCard singular = card(desk, Step.STRETCH, "singular-values", "3  Its singular values");
        FigureCard matrixQ = card(desk, Step.FRAME, "matrix-q", "4  The frame Q");
        FigureCard value = card(desk, Step.VALUE, "value", "5  Its ratio among the samples");
        space = new FigureCard(desk, "space", "The columns in space (drag to turn)");
        factors = new FigureCard(desk, "factors", "The factors of W*, weighed and added up");
        explainEmpty(factors, noWeights);
        explainEmpty(weights, noWeights);
        explainEmpty(matrixG, noMatrix);
        explainEmpty(singular, noMatrix);
        Consumer<PlotView.Pointer> setWeight =
                pointer -> pointer.key().ifPresent(k -> model.setWeight((Integer) k, pointer.y()));
        weights.plot().onDrag(setWeight);
        weights.plot().onClick(setWeight);
        space.plot().onDrag(pointer -> {
            Point2D now = new Point2D(pointer.x(), pointer.y());
            Point2D moved = now.subtract(pointer.first() ? now : grip);
            grip = now;
            rotate(moved.getX(), -moved.getY());
        });
        space.plot().onArrows((right, up) -> rotate(0.15 * right, -0.15 * up));

        Formula formula = new Formula(desk, "", "");
        Card stepper = new Card("steps", "Steps");
        stepper.getChildren()
                .setAll(new OneLine(
                        Controls.iconButton("back", Feather.CHEVRON_LEFT, "One step back", () -> turn(-1)),
                        Controls.segments("step", List.of(Step.values()), Step::title, model.step()),
                        Controls.iconButton("forward", Feather.CHEVRON_RIGHT, "One step forward", () -> turn(1)),
                        Controls.spacer(),
                        formula,
                        Controls.spacer(),
                        Controls.styled(Controls.row(PlayControls.buttons(model.playback(), playable)), "card-tools")));
        Split steps = Split.stack()
                .with(0.8, factors)
                .with(1, Split.row().with(1, weights).with(1, matrixG))
                .with(1, Split.row().with(1, singular).with(1, matrixQ));
        arrange(
                Split.stack()
                        .with(0, stepper)
                        .with(
                                1,
                                Split.row()
                                        .with(1.35, steps)
                                        .with(1, Split.stack().with(1.7, space).with(1, value))),
                () -> RoundingSettings.sections(desk, model));

        link(weights, value);
        PlayControls.fly(
                desk,
                this,
                model.playback(),
                this::placeInPicture,
                value.plot(),
                () -> shown.map(now -> now.steps().ratio()));
        model.playback().dropped().subscribe(() -> {
            drawHistogram();
            drawMoving();
            drawHeadline();
        });
        model.dissection().onShown(this::show);
        share.set(shareAt(model.step().get()));
        share.subscribe(this::drawMoving);
        singled().subscribe(this::dim);
        Runnable typeset = () -> model.step().get().showIn(formula, model.scheme(), model.instance());
        model.onSettings(typeset);
        model.dissection().onShown(any -> typeset.run());
        model.step().subscribe(step -> {
            typeset.run();
            dim();
            swing.stop();
            swing.getKeyFrames()
                    .setAll(new KeyFrame(
                            javafx.util.Duration.millis(900),
                            new KeyValue(share, shareAt(step), Interpolator.EASE_BOTH)));
            swing.playFromStart();
            factors.show(shown.flatMap(now -> now.factorSum(step)));
            drawHeadline();
        });
    }

    private static double shareAt(Step step) {
        return step.compareTo(Step.STRETCH) >= 0 ? 1 : 0;
    }

    /** A weight lights with its factor, and a sample's dots with its bar. */
    private void link(FigureCard weights, FigureCard value) {
        Stream.of(weights, factors)
                .forEach(card -> card.plot()
                        .onPoint(k -> Stream.of(weights, factors)
                                .forEach(each -> light(each, k.map(found -> found::equals)))));
        space.plot().onPoint(key -> {
            Optional<Object> sample = key.filter(Integer.class::isInstance);
            light(space, sample.map(index -> index::equals));
            light(value, sample.map(index -> bar -> holds(bar, index)));
        });
        value.plot().onPoint(bar -> {
            pointedBar = bar;
            lightBarsSamples();
        });
        space.plot()
                .onClick(pointer -> pointer.key()
                        .filter(Integer.class::isInstance)
                        .ifPresent(index -> model.setSample((Integer) index + 1)));
        value.plot()
                .onClick(pointer -> pointer.key()
                        .ifPresent(bar -> samples()
                                .ifPresent(samples -> RatioFigures.sampleIn(samples, (Histogram.Bin) bar)
                                        .ifPresent(index -> model.setSample(index + 1)))));
    }

    private void lightBarsSamples() {
        light(space, pointedBar.map(bar -> index -> holds(bar, index)));
    }

    private static void light(FigureCard card, Optional<Predicate<Object>> keys) {
        card.plot().light(keys.flatMap(test -> card.plot().figure().map(figure -> figure.with(new Glow(test)))));
    }

    private Optional<Samples> samples() {
        return shown.flatMap(Dissection::samples);
    }

    private boolean holds(Object bar, Object sample) {
        return bar instanceof Histogram.Bin bin
                && sample instanceof Integer index
                && samples()
                        .filter(all ->
                                index < all.count() && all.ratio(index) >= bin.from() && all.ratio(index) < bin.to())
                        .isPresent();
    }

    /** The tip of the first column, or else the middle of Q. */
    private Optional<Point2D> placeInPicture() {
        boolean drawn = space.plot().figure().isPresent();
        return PlayControls.inScene((drawn ? space : card(Step.FRAME)).plot(), frame -> {
            Box box = frame.hits().stream()
                    .filter(hit -> hit.key() instanceof FrameArrows.Tip)
                    .map(Hit::box)
                    .findFirst()
                    .orElse(frame.area());
            return new Point2D(box.centreX(), box.centreY());
        });
    }

    private void drawHeadline() {
        say(shown.map(now -> now.samples()
                .filter(any -> model.step().get() == Step.VALUE)
                .flatMap(model.playback()::progress)
                .map(progress -> progress + " This one has the ratio "
                        + Numbers.ratio(now.steps().ratio()) + ".")
                .orElseGet(() -> now.headline(model.step().get()))));
    }

    private void drawHistogram() {
        card(Step.VALUE)
                .show(shown.map(now -> RoundingFigures.withSample(
                        now.samples()
                                .map(all -> model.playback()
                                        .histogram(
                                                now.histogram(),
                                                now.run(),
                                                all,
                                                part -> RatioFigures.histograms(part, false)))
                                .orElse(now.histogram()),
                        now.steps().ratio(),
                        "This one")));
    }

    private FigureCard card(Desk desk, Step step, String id, String title) {
        FigureCard card = new FigureCard(desk, id, title);
        cards.put(step, card);
        return card;
    }

    /** Fades the steps that are still to come, unless they were singled out to be looked at. */
    private void dim() {
        cards.forEach((step, card) -> card.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("ahead"),
                singled().get().isEmpty() && step.compareTo(model.step().get()) > 0));
    }

    private FigureCard card(Step step) {
        return requireNonNull(cards.get(step));
    }

    @Override
    protected Optional<FigureCard> mainPicture() {
        return Optional.of(card(model.step().get()));
    }

    /** The steps are this screen's tabs. */
    @Override
    public boolean turn(int direction) {
        Step before = model.step().get();
        model.step().set(Step.numbered(before.number() + direction));
        return model.step().get() != before;
    }

    /** Looks at the frame's first two columns nearly face on, so that their right angle shows. */
    private void face(Matrix q) {
        Point3D normal =
                new Point3D(q.get(0, 0), q.get(1, 0), q.get(2, 0)).crossProduct(q.get(0, 1), q.get(1, 1), q.get(2, 1));
        Point3D fromAbove = normal.multiply(normal.getZ() > 0 ? -1 : 1).normalize();
        yaw = Math.atan2(fromAbove.getX(), fromAbove.getY()) + (q.columns() == 3 ? 0.6 : 0.25);
        pitch = Math.max(0.3, Math.min(1, -Math.asin(fromAbove.getZ())));
    }

    private void rotate(double across, double up) {
        yaw += across;
        pitch = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, pitch + up));
        drawMoving();
    }

    private void show(Optional<Dissection> next) {
        if (!next.map(Dissection::run).equals(shown.map(Dissection::run)) || (facedByHand && !model.isHandMade())) {
            facedByHand = model.isHandMade();
            next.map(now -> now.steps().q())
                    .filter(q -> q.rows() == 3 && q.columns() > 1)
                    .ifPresent(this::face);
        }
        shown = next;
        Optional<RoundingSteps> steps = next.map(Dissection::steps);
        drawHeadline();
        playable.set(samples().filter(all -> all.count() > 1).isPresent());
        factors.show(next.flatMap(now -> now.factorSum(model.step().get())));
        noWeights.set(steps.map(now -> now.heuristic().title() + " does not weigh the factors of W*.")
                .orElse(""));
        noMatrix.set(steps.map(now -> now.heuristic().title() + " projects no matrix G.")
                .orElse(""));
        card(Step.WEIGHTS).show(steps.filter(now -> !now.z().isEmpty()).map(RoundingFigures::weights));
        card(Step.COMBINE).show(next.flatMap(Dissection::matrixG));
        card(Step.FRAME).show(next.map(Dissection::matrixQ));
        drawHistogram();
        next.ifPresent(now -> {
            boolean binary = now.run().instance().isBinary();
            card(Step.COMBINE).retitle(binary ? "2  G's diagonal" : "2  The matrix G");
            card(Step.FRAME).retitle(binary ? "4  The signs" : "4  The frame Q");
            factors.retitle(
                    "The factors of " + (now.run().verdict().isSolved() ? "W*" : "W") + ", weighed and added up");
            space.setRelevant(Dissection.isDrawable(now.run()));
        });
        drawMoving();
    }

    private void drawMoving() {
        card(Step.STRETCH)
                .show(shown.map(Dissection::steps)
                        .filter(steps -> steps.g().isPresent())
                        .map(steps -> RoundingFigures.singularValues(steps, share.get())));
        space.show(shown.filter(now -> Dissection.isDrawable(now.run()))
                .map(now -> RoundingFigures.space(now.steps(), dropped(now), share.get(), yaw, pitch)));
        lightBarsSamples();
    }

    /** The cloud grows with the histogram. */
    private List<Matrix> dropped(Dissection now) {
        int count = now.samples().map(model.playback()::count).orElse(0);
        return now.cloud().subList(0, Math.min(count, now.cloud().size()));
    }
}
