package org.stiefelexplorer.ui.internal.problem;

import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.figures.internal.answer.Clouds;
import org.stiefelexplorer.figures.internal.answer.Meters;
import org.stiefelexplorer.figures.internal.frame.Camera;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.internal.turning.FrameTurner;

/** A frame with n ≤ 3 that the user turns among its clouds, with its value and its numbers following. */
final class HandPage implements Page {
    /** A hand can come about this near to the best value, as a share of the problem's scale. */
    private static final double NEAR = 1e-3;

    private final ProblemModel model;
    private final FigureCard scene;
    private final FigureCard meter;
    private final EntriesCard entries;
    private final FrameTurner turner;
    private final Label hint = Controls.note("", "muted");
    private final Button attempt;
    private final Part part;

    private final Swing swing = new Swing(this::draw);

    private Optional<Instance> instance = Optional.empty();
    private Optional<Study> study = Optional.empty();
    private Optional<Clouds> clouds = Optional.empty();

    HandPage(Desk desk, ProblemModel model) {
        this.model = model;
        scene = new FigureCard(desk, "clouds", "Turn the frame");
        meter = new FigureCard(desk, "meter", "Its value");
        entries = new EntriesCard(desk, model);
        turner = FrameTurner.ofArrows(scene.plot(), swing::frame, model::turnTo);
        attempt = Controls.styled(
                Controls.button(
                        "let-it-try",
                        "Let the method try",
                        Feather.ZAP,
                        "Solve the relaxation, and round its solution at random to a frame",
                        model::letTheMethodTry),
                "accent");
        hint.setMaxWidth(Double.MAX_VALUE);
        scene.addFooter(Controls.row(Controls.growing(hint), attempt));
        part = Split.row().with(1.3, scene).with(1, Split.stack().with(1, meter).with(1.75, entries.card()));
        turner.camera().subscribe(this::draw);
    }

    @Override
    public Part part() {
        return part;
    }

    @Override
    public void show(Optional<Instance> next, Optional<Study> known) {
        if (!next.equals(instance) || clouds.isEmpty()) {
            // A table's clouds can take a while. Any others follow a drag of A's cells at once.
            clouds = next.flatMap(now -> now.table().isEmpty()
                    ? Optional.of(Clouds.of(now))
                    : known.filter(ready -> ready.instance().equals(now)).flatMap(Study::clouds));
        }
        instance = next;
        study = known;
        Optional<Matrix> held = next.flatMap(now -> model.held());
        if (held.isEmpty() || model.pose().holder() == Pose.Holder.USER) {
            swing.jumpTo(held);
        } else {
            swing.swingTo(held.get());
        }
        if (next.filter(now -> now.stated().n() == 3).isEmpty()) {
            turner.camera().set(Camera.STANDARD);
        }
        next.ifPresent(now -> hint.setText(turner.hint(now.stated().n())));
        draw();
    }

    private void draw() {
        Optional<Matrix> frame = swing.frame();
        scene.show(frame.flatMap(
                u -> clouds.map(known -> known.figure(u, turner.camera().get()))));
        entries.show(instance, frame);
        // For the blink after a change the meter stays with the study's instance, so that it never passes its bound.
        Optional<Study> matching = frame.flatMap(u -> study.filter(known -> hasShape(known.instance(), u)));
        meter.show(frame.flatMap(u -> matching.map(Study::instance)
                .or(() -> instance)
                .map(of -> Meters.ofHeld(of, model.pose().holder().title(), u, matching.map(Study::verdict)))));
    }

    private static boolean hasShape(Instance instance, Matrix u) {
        return instance.stated().n() == u.rows() && instance.stated().m() == u.columns();
    }

    @Override
    public String question(Instance asked) {
        Objective a = asked.quadratic();
        if (a.n() == 1) {
            return Page.super.question(asked);
        }
        if (asked.table().filter(table -> !table.isGrouped()).isPresent()) {
            return "Each arrow earns the variance of the observations along it. Turn the frame to earn the most.";
        }
        boolean shifted = IntStream.range(0, a.m())
                .mapToObj(j -> Eigen.valuesOf(a.diagonalBlock(j).toMatrix()))
                .anyMatch(values -> values[values.length - 1] < -1e-9 * Math.abs(values[0]));
        String earns = (a.m() == 1 ? "The" : "Each") + " arrow earns its cloud's variance along it"
                + (shifted ? ", less a constant" : "");
        if (asked.linear().isPresent()) {
            return earns + (isCoupled(a) ? ". L and A's other blocks add terms" : ". L adds a term")
                    + " that no cloud shows.";
        }
        if (isCoupled(a)) {
            return earns + ". A's blocks off the diagonal add terms that no cloud shows.";
        }
        return earns + ", so it wants the long axis." + (a.m() == 1 ? "" : " But all must stay at right angles.");
    }

    private static boolean isCoupled(Objective a) {
        return IntStream.range(0, a.dimension())
                .anyMatch(i -> IntStream.range(0, i / a.n() * a.n()).anyMatch(j -> a.entry(i, j) != 0));
    }

    @Override
    public String headline(Study known) {
        return swing.target()
                .filter(u -> hasShape(known.instance(), u))
                .map(u -> headline(known, known.instance().stated().value(u)))
                .orElse("");
    }

    private String headline(Study known, double value) {
        Pose pose = model.pose();
        String opening = switch (pose.holder()) {
                    case USER, SEARCH -> "Your frame has the value ";
                    case METHOD ->
                        "Try " + pose.draw() + ": the method rounded the relaxation to this frame, of value ";
                    case BEST -> "This is the best frame found, of value ";
                }
                + Numbers.value(value) + ". ";
        if (known.verdict().proves(value)) {
            return opening + "That meets the upper bound, so no frame does better.";
        }
        double shortfall = known.answer().value() - value;
        if (pose.holder() == Pose.Holder.BEST || shortfall <= 0) {
            return opening
                    + (pose.holder() == Pose.Holder.BEST ? "" : "None better was found. ")
                    + known.claim("frame");
        }
        boolean isNear = shortfall <= NEAR * known.answer().run().relaxation().scale();
        return opening
                + (isNear ? "That is within a thousandth of the best found, " : "The best found has ") + known.best()
                + "."
                + (pose.holder() == Pose.Holder.METHOD
                        ? " The rounding is random, so try again."
                        : isNear ? "" : " Drag an arrow, and see how near you can come.");
    }

    @Override
    public Optional<Node> settings() {
        Button best =
                Controls.button("show-best", "Show the best frame", "Turn to the best frame found", model::showBest);
        return Optional.of(Controls.styled(
                Controls.column(Controls.section("Frame", Controls.filledRow(best)), entries.section()), "loose"));
    }
}
