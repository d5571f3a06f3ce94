package org.stiefelexplorer.ui.guarantees;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.figures.internal.guarantees.GuaranteeCurve;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Part;

/** The guarantees against m: the few that matter, and the others on request. */
final class CurvesPage {
    private CurvesPage() {}

    /** The consumer gets the page's sentence, whenever that changes. */
    static Part build(Desk desk, GuaranteesModel model, Consumer<Optional<String>> say) {
        FigureCard curves = new FigureCard(desk, "curves", "Guarantees against m");
        CheckBox all = Controls.named(new CheckBox("All"), "all-curves", "Show all guarantees");
        all.setOnAction(event -> model.showCurves(all.isSelected() ? GuaranteesModel.ALL_CURVES : GuaranteeCurve.FEW));
        model.onSettings(() -> all.setSelected(model.curves().equals(GuaranteesModel.ALL_CURVES)));
        curves.addTools(all, Controls.checkBox("log", "Log", model.logarithmic()));
        Consumer<Optional<GuaranteesModel.Constants>> draw = constants ->
                curves.show(constants.map(now -> model.logarithmic().get() ? now.logarithmic() : now.linear()));
        model.logarithmic()
                .subscribe((before, now) -> draw.accept(model.constants().get()));
        model.constants().onShown(constants -> {
            draw.accept(constants);
            say.accept(constants.map(CurvesPage::headline));
        });
        return curves;
    }

    /** A tick for each line, the few that matter first. */
    static Node ticks(GuaranteesModel model) {
        VBox section = Controls.section("Lines");
        Stream.of(GuaranteeCurve.values())
                .sorted(Comparator.comparing(curve -> !GuaranteeCurve.FEW.contains(curve)))
                .forEach(curve -> {
                    CheckBox box = Controls.named(new CheckBox(curve.title()), "curve-" + curve.id(), curve.title());
                    box.setOnAction(event -> model.showCurve(curve, box.isSelected()));
                    model.onSettings(() -> box.setSelected(model.curves().contains(curve)));
                    section.getChildren().add(box);
                });
        return section;
    }

    private static String headline(GuaranteesModel.Constants now) {
        return "For n = " + Numbers.significant(now.n(), 7) + ", relax and project has the guarantee "
                + SchemeStyles.guarantee(now.betaOne()) + " at m = 1"
                + (now.n() < 2 ? "." : " and " + SchemeStyles.guarantee(now.betaTwo()) + " at m = 2.")
                + (now.n() < 3
                        ? ""
                        : " Beyond that 1/3 takes over and stays, while the guarantees of deflation and uniform sampling fall toward 0.");
    }
}
