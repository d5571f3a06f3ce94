package org.stiefelexplorer.ui.tight;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.TightForm;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Field;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.SharedSettings;

/** The tight instance's sidebar. */
final class TightSettings {
    private TightSettings() {}

    /** The consumer takes the instance to Explore. */
    static List<Node> sections(Desk desk, TightModel model, Consumer<Recipe> explore) {
        Field m = SharedSettings.columns(model, model::m, model::setM)
                .withSlider(() -> 2, () -> TightForm.LARGEST_M, 1, value -> model.setM((int) value));
        Label about = Controls.note("", "muted");
        model.onSettings(() -> about.setText("n = "
                + Numbers.count(model.recipe().n())
                + " rows. At share 0, each later row of G is the first, shrunk, times a matrix Rᵢ. "
                + switch (model.form()) {
                    case GROUP -> "One Rᵢ = HDHᵀ for each H in the real Clifford group, with D = diag(I, −I).";
                    case ORBIT -> "The Rᵢ are the distinct HDHᵀ up to sign, for m a power of two.";
                    case BASIS ->
                        "The Rᵢ are an orthogonal basis of the symmetric matrices whose diagonal adds up to 0.";
                }));
        Field share = new Field(
                        model,
                        "share",
                        "Share of the good W",
                        () -> Numbers.fixed(model.share(), 2),
                        text -> model.setShare(Math.rint(100 * Fields.number(text)) / 100))
                .withSlider(() -> 0, () -> 1, 0.01, model::setShare);
        return List.of(
                Controls.section(
                        "Instance",
                        new Formula(
                                desk,
                                "f(Q) = \\|\\textrm{first row of } Q\\|^2",
                                "f of Q is the squared length of Q's first row"),
                        m,
                        SharedSettings.form(model, model::form, model::setForm),
                        about,
                        SharedSettings.seed(model, model::seed, model::setSeed)),
                Controls.section(
                        "Which optimal W",
                        share,
                        Controls.note(
                                "At 0, the paper's awkward W. At 1, the W of the frame of the first m axes, which rounds without loss. Every mixture is optimal.",
                                "muted")),
                Controls.filledRow(Controls.button(
                        "to-explore",
                        "Show in Explore",
                        Feather.SEND,
                        "Try the other schemes, and the solver's W, on this instance",
                        () -> explore.accept(model.recipe()))));
    }
}
