package org.stiefelexplorer.ui.tight;

import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.TextTable;
import org.stiefelexplorer.ui.kit.internal.layout.GrowingText;

/** Why every sample of the tight instance has the ratio (m + 2)/(3m), over the checks of each claim. */
final class ProofTab {
    private ProofTab() {}

    static Part build(Desk desk, TextTable checks) {
        VBox links = Controls.styled(
                new VBox(
                        link(
                                "1  One row counts",
                                "The value f is the squared length of the frame's first row, so the optimum is 1. In G that row is x/√m, for a vector x of m standard normal numbers.",
                                new Formula(
                                        desk,
                                        "f(G) = \\frac{\\|x\\|^2}{m}, \\quad \\mathbb{E}[f(G)] = 1",
                                        "f of G is the squared length of x over m, whose mean is 1")),
                        link(
                                "2  The other rows add to the stretch",
                                "They are the images Rᵢx, shortened so that together they weigh m − 1 times as much as the first. They are spread so evenly that, by the twirling identity,",
                                new Formula(
                                        desk,
                                        "G^\\top G = \\frac{\\|x\\|^2 I + 2xx^\\top}{m+2}",
                                        "G transposed G is the squared length of x times I, plus 2 x x transposed, over m plus 2")),
                        link(
                                "3  Rounding undoes the stretch",
                                "GᵀG stretches x three times as much as any other direction. The projection undoes that, and so shrinks the one row that counts:",
                                new Formula(
                                        desk,
                                        "f(Q) = \\frac{x^\\top (G^\\top G)^{-1} x}{m} = \\frac{m+2}{3m}",
                                        "f of Q is m plus 2 over 3 m"))),
                "links");
        links.setMinHeight(VBox.USE_PREF_SIZE);
        ScrollPane scroller = Controls.growingDown(Controls.scrolling(links));
        scroller.setFitToHeight(true);
        GrowingText.enlargeWhenTall(desk, scroller, 36);
        return Split.stack()
                .with(1, new Card("why", "Why (m + 2)/(3m)", scroller))
                .with(0, new Card("checks", "Checked on this instance", checks));
    }

    private static VBox link(String claim, String words, Formula formula) {
        return Controls.growingDown(
                Controls.styled(new VBox(Controls.note(claim, "strong"), new Prose(words), formula), "link"));
    }
}
