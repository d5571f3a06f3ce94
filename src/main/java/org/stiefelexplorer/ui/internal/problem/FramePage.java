package org.stiefelexplorer.ui.internal.problem;

import java.util.Optional;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.Split;

/** An instance without names: its best frame or signs, with the value and its bracket. */
final class FramePage implements Page {
    private final FigureCard frame;
    private final FigureCard bracket;
    private final Prose reading = new Prose("", "muted");
    private final Part part;

    FramePage(Desk desk) {
        frame = new FigureCard(desk, "best-frame", "The best frame found");
        frame.addFooter(reading);
        bracket = new FigureCard(desk, "bracket", "How good it is");
        part = Split.stack().with(2.3, frame).with(1, bracket);
    }

    @Override
    public Part part() {
        return part;
    }

    @Override
    public void show(Optional<Instance> instance, Optional<Study> study) {
        frame.show(study.map(Study::frame));
        bracket.show(study.map(Study::meter));
        study.ifPresent(known -> {
            boolean signs = known.instance().isBinary();
            frame.retitle(signs ? "The best signs found" : "The best frame found");
            reading.setText((signs
                            ? Numbers.count(known.answer().side(1).size()) + " of them +1, and the others −1. "
                            : known.instance().stated().m() == 1
                                    ? "The column is a direction, of length 1. "
                                    : "Each column is a direction: it has length 1, and is at right angles to the others. ")
                    + "Scheme: " + known.answer().scheme().title() + ".");
        });
    }

    @Override
    public String headline(Study study) {
        boolean signs = study.instance().isBinary();
        return (signs ? "The best signs found have the " : "The best frame found has the ")
                + study.words().noun() + " " + study.best() + ". "
                + study.claim(signs ? "choice of signs" : "frame")
                + (study.verdict().optimum().isPresent()
                        ? ""
                        : " The " + study.words().optimumNoun() + " lies between the two.");
    }
}
