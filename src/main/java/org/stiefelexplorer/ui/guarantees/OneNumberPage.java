package org.stiefelexplorer.ui.guarantees;

import java.util.Optional;
import java.util.function.Consumer;
import org.stiefelexplorer.figures.internal.guarantees.OneNumberFigures;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.theory.internal.ShapedDistribution;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.PlotView;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.Split;

/** Where the 3 comes from, before any matrix: a distribution to shape by hand, and the floor that it cannot pass. */
final class OneNumberPage {
    private static final double KEY_STEP = 0.02;

    private OneNumberPage() {}

    /** The consumer gets the page's sentence, whenever that changes. */
    static Part build(Desk desk, Shaping shaping, Consumer<Optional<String>> say) {
        FigureCard shape = new FigureCard(desk, "shape", "Your s: mean 1, second moment 3");
        shape.addTools(Controls.button(
                "show-worst",
                "Worst case",
                "Show the distribution with the least E √s",
                () -> shaping.show(ShapedDistribution.WORST)));
        Consumer<PlotView.Pointer> pull = pointer -> pointer.key().ifPresent(bar -> {
            if (pointer.first()) {
                shaping.take((Integer) bar);
            }
            shaping.pull(pointer.y());
        });
        shape.plot().onDrag(pull);
        shape.plot().onClick(pull);
        shape.plot().onArrows((right, up) -> {
            shaping.take(Math.floorMod(shaping.bar().get() + right, ShapedDistribution.BARS));
            if (up != 0) {
                shaping.pull(shaping.chance() + up * KEY_STEP);
            }
        });
        shape.plot().setAccessibleHelp("Left and right pick a bar, and up and down change its height.");
        FigureCard meter = new FigureCard(desk, "mean-root", "How low can the mean of √s go?");
        FigureCard parabola = new FigureCard(desk, "parabola", "Your s on the curve of √s");
        Card why = new Card(
                "floor",
                "Why it stops there",
                Controls.column(
                        new Prose(
                                "The parabola is never above √s, and its mean needs only the two numbers that you cannot change:"),
                        new Formula(
                                desk,
                                "\\mathbb{E}\\sqrt{s} \\;\\geq\\; \\frac{\\sqrt{3}}{2}\\, \\mathbb{E}\\, s - \\frac{\\mathbb{E}\\, s^2}{6\\sqrt{3}} \\;=\\; \\frac{1}{\\sqrt{3}}",
                                "The mean of root s is at least the mean of the parabola, which is one over root three"),
                        new Prose(
                                "Rounding a normal x to its sign keeps |x| = √s, where s = x² has mean 1 and second moment 3. That is the 3. For frames these two numbers are all that is known, and the floor, squared, is the guarantee of 1/3.")));
        Runnable draw = () -> {
            ShapedDistribution now = shaping.distribution();
            shape.show(Optional.of(OneNumberFigures.shaped(now, shaping.bar().get())));
            meter.show(Optional.of(OneNumberFigures.meter(now)));
            parabola.show(Optional.of(OneNumberFigures.parabola(now)));
            say.accept(Optional.of(headline(now)));
        };
        shaping.shaped().subscribe(now -> draw.run());
        shaping.bar().subscribe((before, now) -> draw.run());
        return Split.row()
                .with(1.3, Split.stack().with(2.3, shape).with(1, meter))
                .with(1, Split.stack().with(1, parabola).with(0, why));
    }

    private static String headline(ShapedDistribution now) {
        String root = Numbers.fixed(now.meanRoot(), 3);
        return now.meanRoot() < ShapedDistribution.FLOOR + 1e-6
                ? "E √s is " + root
                        + " = 1/√3, and no shape goes lower. Here s is 3 a third of the time and otherwise 0, just where the parabola touches √s."
                : "Drag the bars to make the mean of √s as small as you can. It is now " + root
                        + ". The other bars move so that s keeps its mean of 1 and its second moment of 3.";
    }
}
