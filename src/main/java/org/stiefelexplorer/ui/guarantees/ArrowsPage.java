package org.stiefelexplorer.ui.guarantees;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ScrollPane;
import org.stiefelexplorer.figures.internal.guarantees.ArrowFigure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.theory.internal.Arrow;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.PlotView;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.internal.layout.Argument;

/** Why a large overlap with G forces a large value on Q: Cauchy–Schwarz, by hand. */
final class ArrowsPage {
    private static final double KEY_STEP = 0.02;

    private ArrowsPage() {}

    /** The consumer gets the page's sentence, whenever that changes. */
    static Part build(Desk desk, ObjectProperty<Arrow> arrow, Consumer<Optional<String>> say) {
        FigureCard arrows = new FigureCard(desk, "arrows", "The overlap of Q with G (drag Q's tip)");
        Consumer<PlotView.Pointer> pull = pointer -> arrow.set(Arrow.nearest(pointer.x(), pointer.y()));
        arrows.plot().onDrag(pull);
        arrows.plot().onClick(pull);
        arrows.plot()
                .onArrows((right, up) -> arrow.set(Arrow.nearest(
                        arrow.get().overlap() + KEY_STEP * right, arrow.get().across() + KEY_STEP * up)));
        arrows.plot().setAccessibleHelp("The arrow keys move the tip of Q's arrow.");
        arrow.subscribe(now -> {
            arrows.show(Optional.of(ArrowFigure.of(now)));
            say.accept(Optional.of("With an overlap of " + Numbers.fixed(now.overlap(), 3)
                    + ", Q's value cannot be under its square, " + Numbers.fixed(now.overlap() * now.overlap(), 3)
                    + ". It is now " + Numbers.fixed(now.value(), 3) + "."));
        });
        return Split.row().with(1.4, arrows).with(1, new Card("why-squared", "Why the floor is squared", why(desk)));
    }

    private static ScrollPane why(Desk desk) {
        return Argument.of(
                desk,
                40,
                Argument.link(
                        "A value is a squared length",
                        "A has no negative eigenvalue, so it is FFᵀ for some F. That gives each matrix U an arrow.",
                        new Formula(
                                desk,
                                "f(U) = \\| F^\\top \\mathrm{vec}(U) \\|^2",
                                "f of U is the squared length of F transposed vec U")),
                Argument.link(
                        "The overlap is a dot product",
                        "G's mean value is the bound, scaled here to 1. The overlap is then the part of Q's arrow that lies along G's, and no part is longer than the whole.",
                        new Formula(
                                desk,
                                "\\mathrm{vec}(Q)^\\top A\\, \\mathrm{vec}(G) \\leq \\sqrt{f(Q)\\, f(G)}",
                                "The overlap is at most the root of f of Q times f of G")),
                Argument.link(
                        "Means behave alike",
                        "Stack the arrows of many draws in one long column, and the picture is the same. So a mean overlap of 1/√3 gives a mean ratio of at least 1/3."));
    }
}
