package org.stiefelexplorer.ui.internal.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import javafx.scene.Node;
import org.stiefelexplorer.figures.internal.answer.Entries;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Field;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.PlotView;

/** The numbers of U, vec(U) and A. A cell of A is dragged up and down, or chosen and then typed. */
final class EntriesCard {
    /**
     * A drag, as it began.
     *
     * @param size of A's largest entry
     */
    private record Grip(Entries.Cell cell, double y, double value, double size) {}

    /** A drag over the plot's height changes an entry by so many times A's largest. */
    private static final double GEARING = 2.5;

    private final Desk desk;
    private final ProblemModel model;
    private final FigureCard card;
    private final Field field;
    private final Node section;
    private Optional<Matrix> a = Optional.empty();
    private Optional<Matrix> u = Optional.empty();
    private Optional<Entries.Cell> chosen = Optional.empty();
    private Optional<Grip> grip = Optional.empty();
    private boolean editable;

    EntriesCard(Desk desk, ProblemModel model) {
        this.desk = desk;
        this.model = model;
        card = new FigureCard(desk, "entries", "The same in numbers");
        field = new Field(
                        model,
                        "entry",
                        cell().name(),
                        () -> a.map(matrix -> Numbers.significant(matrix.get(cell().row(), cell().column()), 6))
                                .orElse("0"),
                        text -> model.setEntry(cell(), Fields.number(text)))
                .committedOnlyWhenDone();
        section = Controls.section(
                "An entry of A",
                field,
                Controls.note("Drag a cell of A up or down, or click it and type here. A stays symmetric.", "muted"));
        card.plot().onClick(pointer -> cellOf(pointer).ifPresent(this::choose));
        card.plot().onDrag(this::dragged);
    }

    FigureCard card() {
        return card;
    }

    Node section() {
        return section;
    }

    private Entries.Cell cell() {
        return chosen.orElse(new Entries.Cell(0, 0));
    }

    void show(Optional<Instance> instance, Optional<Matrix> frame) {
        a = instance.map(known -> known.quadratic().toMatrix());
        u = frame;
        editable = instance.filter(known -> known.table().isEmpty()).isPresent();
        chosen = chosen.filter(this::isEditable);
        Controls.show(section, editable);
        card.retitle(editable ? "The same in numbers: drag a cell of A" : "The same in numbers");
        draw();
    }

    private void draw() {
        card.show(u.flatMap(frame -> a.map(matrix -> new Entries(frame, matrix, chosen).figure())));
        field.rename(cell().name());
        field.refresh();
    }

    private boolean isEditable(Entries.Cell cell) {
        return editable
                && a.filter(matrix -> Math.max(cell.row(), cell.column()) < matrix.rows())
                        .isPresent();
    }

    /** The cell was found when the button went down, and A may have become smaller since. */
    private Optional<Entries.Cell> cellOf(PlotView.Pointer pointer) {
        return pointer.key()
                .filter(Entries.Cell.class::isInstance)
                .map(Entries.Cell.class::cast)
                .filter(this::isEditable);
    }

    private void choose(Entries.Cell cell) {
        chosen = Optional.of(cell);
        draw();
    }

    private void dragged(PlotView.Pointer pointer) {
        if (pointer.first()) {
            grip = cellOf(pointer)
                    .flatMap(cell -> a.map(matrix -> new Grip(
                            cell,
                            pointer.y(),
                            matrix.get(cell.row(), cell.column()),
                            matrix.maxAbs() > 0 ? matrix.maxAbs() : 1)));
            grip.ifPresent(held -> choose(held.cell));
            return;
        }
        // Round steps let a drag land on 0 again.
        grip.ifPresent(held -> desk.attempt(() -> model.setEntry(
                held.cell,
                BigDecimal.valueOf(held.value + GEARING * held.size * (pointer.y() - held.y))
                        .setScale(1 - (int) Math.floor(Math.log10(held.size / 2)), RoundingMode.HALF_EVEN)
                        .doubleValue())));
    }
}
