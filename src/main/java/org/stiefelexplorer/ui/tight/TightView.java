package org.stiefelexplorer.ui.tight;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import org.stiefelexplorer.figures.GroupFigures;
import org.stiefelexplorer.figures.TightFigures;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.CliffordGroup;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.TightForm;
import org.stiefelexplorer.problem.TightInstance;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.ScreenView;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.Tabs;
import org.stiefelexplorer.ui.kit.TextTable;

/** The Tight instance screen. */
public final class TightView extends ScreenView {
    public static final List<String> PANELS = List.of(
            "curve",
            "tight-histogram",
            "octagon",
            "stretches",
            "elements",
            "reflections",
            "tight-spectrum",
            "tight-block-sum",
            "why",
            "checks");

    /** Enumerated on first use, which the tile browser makes in the background. */
    private static final class TwoQubits {
        static final List<Matrix> ELEMENTS = Work.unstoppable().run(() -> CliffordGroup.elements(4));
    }

    private final TightModel model;
    private final List<Matrix> octagonGroup = CliffordGroup.elements(2);
    private final TightInstance plane = new TightInstance(TightForm.GROUP, 2);
    private final FigureCard curve;
    private final FigureCard histogram;
    private final FigureCard octagon;
    private final FigureCard stretches;
    private final FigureCard spectrum;
    private final FigureCard blockSum;
    private final TileBrowser elements;
    private final TileBrowser reflections;
    private final TextTable checks = new TextTable("checks-table", true);
    private Optional<TightScene> shown = Optional.empty();

    /** The consumer takes the instance to Explore. */
    public TightView(Desk desk, TightModel model, Consumer<Recipe> explore) {
        super(desk, model);
        this.model = model;
        curve = new FigureCard(desk, "curve", "Drawn samples land on the curve");
        histogram = new FigureCard(desk, "tight-histogram", "The ratios at this m");
        octagon = new FigureCard(desk, "octagon", "The case m = 2 (drag x)");
        stretches = new FigureCard(desk, "stretches", "How GᵀG stretches, at this m");
        spectrum = new FigureCard(desk, "tight-spectrum", "Spectrum of W");
        blockSum = new FigureCard(desk, "tight-block-sum", "Spectrum of Σ W⁽ⁱⁱ⁾");
        elements = new TileBrowser(desk, "elements", "H", model.element()::set);
        reflections = new TileBrowser(desk, "reflections", "R", index -> {
            if (model.form() == TightForm.GROUP) {
                model.element().set(index);
            }
        });
        curve.plot().onClick(pointer -> pointer.key().ifPresent(m -> model.setM((Integer) m)));
        octagon.plot().onDrag(pointer -> model.moveX(pointer.x(), pointer.y()));
        octagon.plot()
                .onArrows((right, up) -> model.moveX(
                        model.x().getValue().getX() + 0.05 * right,
                        model.x().getValue().getY() + 0.05 * up));
        octagon.addTools(Controls.button(
                "next-element",
                "Next H",
                "Pick out the next of the octagon's sixteen symmetries",
                () -> model.element().set((model.element().get() + 1) % octagonGroup.size())));

        Tabs details = new Tabs(
                "tight-details",
                List.of(
                        Map.entry("Picture", Split.stack().with(1.6, octagon).with(1, stretches)),
                        Map.entry(
                                "Group", Split.stack().with(1, elements.card()).with(1, reflections.card())),
                        Map.entry("Spectra", Split.stack().with(1, spectrum).with(1, blockSum)),
                        Map.entry("Proof", ProofTab.build(desk, checks))));
        arrange(
                Split.row()
                        .with(1.3, Split.stack().with(1.9, curve).with(1, histogram))
                        .with(1, details),
                () -> TightSettings.sections(desk, model, explore));

        model.scene().onShown(this::show);
        model.landed().subscribe(this::drawCurve);
        model.x().subscribe(this::drawOctagon);
        model.element().subscribe(index -> {
            drawOctagon();
            select();
        });
    }

    private void show(Optional<TightScene> scene) {
        shown = scene;
        say(scene.map(TightScene::headline));
        histogram.show(scene.map(TightScene::histogram));
        stretches.show(scene.map(now -> TightFigures.stretches(now.study())));
        spectrum.show(scene.map(TightScene::spectrum));
        blockSum.show(scene.map(TightScene::blockSum));
        checks.show(scene.map(TightScene::checks).orElse(List.of(List.of("Claim", "Off by"))));
        Optional<TightInstance> tight = scene.map(now -> now.study().tight());
        elements.show(tight.map(now -> now.m() == 2
                ? new TileBrowser.Collection(
                        "The group for m = 2: 16 elements", octagonGroup.size(), 2, octagonGroup::get)
                : new TileBrowser.Collection(
                        "The group for m = 4: "
                                + Numbers.count(CliffordGroup.order(4).longValue()) + " elements",
                        CliffordGroup.order(4).intValue(),
                        4,
                        index -> TwoQubits.ELEMENTS.get(index))));
        reflections.show(tight.map(now -> new TileBrowser.Collection(
                "The " + Numbers.count(now.n() - 1L) + " Rᵢ: " + now.form().id() + ", m = " + now.m(),
                now.n() - 1,
                now.m(),
                index -> now.matrices().get(index).toDense())));
        select();
        drawCurve();
    }

    private void select() {
        elements.select(model.element().get());
        reflections.select(model.form() == TightForm.GROUP ? model.element().get() : -1);
    }

    private void drawCurve() {
        curve.retitle(
                shown.filter(now -> now.study().share() > 0).isPresent()
                        ? "The mixture's samples leave the curve"
                        : "Drawn samples land on the curve");
        curve.show(shown.map(now -> TightFigures.curve(model.landed().getValue(), now.study())));
    }

    private void drawOctagon() {
        Point2D x = model.x().getValue();
        int index = model.element().get() % octagonGroup.size();
        octagon.show(Optional.of(
                GroupFigures.octagon(plane, new double[] {x.getX(), x.getY()}, octagonGroup.get(index), index)));
    }
}
