package org.stiefelexplorer.ui.compare;

import static java.util.stream.Collectors.joining;

import java.util.List;
import javafx.scene.Node;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.ui.kit.Chooser;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Field;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.SchemeBoxes;
import org.stiefelexplorer.ui.kit.SharedSettings;

/** Compare's sidebar. */
final class CompareSettings {
    private CompareSettings() {}

    static List<Node> sections(Desk desk, CompareModel model) {
        Field n = SharedSettings.rows(model, () -> model.settings().n(), model::setN)
                .committedOnlyWhenDone();
        Field rank = SharedSettings.rank(model, () -> model.settings().rank(), model::setRank);
        Field seed = SharedSettings.seed(model, () -> model.settings().run().seed(), model::setSeed)
                .hinted("The seed of the first instance at each m. The others count up from it.");
        seed.rename("First seed");
        model.onSettings(() -> {
            Controls.show(n, model.settings().family().usesN());
            Controls.show(rank, model.settings().family().usesRank());
        });
        return List.of(
                Controls.section(
                        "Presets",
                        Controls.filledRow(
                                Controls.button(
                                        "quick",
                                        "Quick",
                                        "A small version of the paper's experiment, in a few seconds",
                                        () -> model.start(SweepSettings.QUICK)),
                                Controls.button(
                                        "paper",
                                        "The paper's",
                                        "The paper's whole experiment: n = 100, twelve values of m, five instances each. It takes a minute or two.",
                                        () -> model.start(SweepSettings.PAPER)))),
                Controls.section(
                        "Instances",
                        new Chooser<>(
                                model,
                                "family",
                                "Family",
                                () -> List.of(Family.values()),
                                Family::title,
                                () -> model.settings().family(),
                                model::setFamily),
                        n,
                        new Field(
                                        model,
                                        "columns",
                                        "Values of m",
                                        () -> model.settings().columns().stream()
                                                .map(Object::toString)
                                                .collect(joining(", ")),
                                        text -> model.setColumns(Fields.integers(text)))
                                .wide()
                                .committedOnlyWhenDone(),
                        rank,
                        Field.whole(
                                model,
                                "instances",
                                "Instances for each m",
                                () -> model.settings().instances(),
                                model::setInstances),
                        seed),
                Controls.section(
                        "Rounding schemes",
                        new SchemeBoxes(
                                desk,
                                model,
                                () -> model.settings().run().schemes(),
                                () -> model.settings().family().isGraph(),
                                model::setSchemes),
                        SharedSettings.samples(
                                model, () -> model.settings().run().samples(), model::setSamples)));
    }
}
