package org.stiefelexplorer.ui.tight;

import javafx.scene.control.ScrollPane;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.TextTable;
import org.stiefelexplorer.ui.kit.internal.layout.Argument;

/** Why every sample of the tight instance has the ratio (m + 2)/(3m), over the checks of each claim. */
final class ProofTab {
    private ProofTab() {}

    static Part build(Desk desk, TextTable checks) {
        ScrollPane scroller = Argument.of(
                desk,
                36,
                Argument.link(
                        "1  One row counts",
                        "Only the frame's first row earns anything. In G that row is x/√m, for a standard normal vector x."),
                Argument.link(
                        "2  The other rows add to the stretch",
                        "They are the Rᵢx, shortened to weigh m − 1 times the first row in all. By the twirling identity,",
                        new Formula(
                                desk,
                                "G^\\top G = \\frac{\\|x\\|^2 I + 2xx^\\top}{m+2}",
                                "G transposed G is the squared length of x times I, plus 2 x x transposed, over m plus 2")),
                Argument.link(
                        "3  Rounding undoes the stretch",
                        "GᵀG stretches x three times as much as the rest. The projection undoes that, and shrinks the first row:",
                        new Formula(
                                desk,
                                "f(Q) = \\frac{x^\\top (G^\\top G)^{-1} x}{m} = \\frac{m+2}{3m}",
                                "f of Q is m plus 2 over 3 m")));
        return Split.stack()
                .with(1, new Card("why", "Why (m + 2)/(3m)", scroller))
                .with(0, new Card("checks", "Checked on this instance", checks));
    }
}
