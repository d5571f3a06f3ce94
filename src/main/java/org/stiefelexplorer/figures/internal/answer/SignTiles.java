package org.stiefelexplorer.figures.internal.answer;

import java.util.List;
import org.stiefelexplorer.figures.internal.graph.NodeMarks;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;

/** A column of signs as tiles in reading order, numbered where they are large enough. The drawing is one unit wide and high. */
record SignTiles(Matrix signs) implements Mark {
    /** In ems. */
    private static final double LARGEST_TILE = 6;

    private static final double SMALLEST_NUMBERED_TILE = 3;

    Figure figure(String title) {
        return new Figure(
                title,
                Axis.hidden(0, 1),
                Axis.hidden(0, 1),
                List.of(this),
                new Table(List.of("index", "sign"), signs.rows(), i -> List.of(i + 1, signs.get(i, 0))));
    }

    @Override
    public List<Style> legend() {
        return List.of(NodeMarks.PLUS.named("+1"), NodeMarks.MINUS.named("−1"));
    }

    @Override
    public void draw(Frame frame) {
        Box whole = Box.between(frame.px(0), frame.py(0), frame.px(1), frame.py(1));
        int count = signs.rows();
        int across = (int) Math.max(1, Math.min(count, Math.ceil(Math.sqrt(count * whole.width() / whole.height()))));
        int down = (count + across - 1) / across;
        double side = Math.min(LARGEST_TILE * frame.em(), Math.min(whole.width() / across, whole.height() / down));
        for (int i = 0; i < count; i++) {
            int row = i / across;
            Box tile = new Box(
                    whole.centreX() + (i % across - across / 2.0) * side,
                    whole.centreY() + (row - down / 2.0) * side,
                    side,
                    side);
            boolean isPlus = signs.get(i, 0) > 0;
            Style style = isPlus ? NodeMarks.PLUS : NodeMarks.MINUS;
            String name = "s" + Numbers.subscript(i + 1);
            String sign = isPlus ? "+1" : "−1";
            if (side >= SMALLEST_NUMBERED_TILE * frame.em()) {
                frame.surface().rectangle(tile.grown(-0.04 * side), frame.colour(style.ink(), 0.22));
                new TextPen(frame, Ink.MUTED, 1).write(name, tile.centreX(), tile.centreY() - 0.7 * frame.em(), 0.5);
                new TextPen(frame, Ink.TEXT, 1.2, true)
                        .write(sign, tile.centreX(), tile.centreY() + 0.6 * frame.em(), 0.5);
            } else {
                style.marker()
                        .draw(
                                frame.surface(),
                                tile.centreX(),
                                tile.centreY(),
                                0.36 * side,
                                frame.colour(style.ink(), 0.9));
            }
            frame.hover(tile, () -> name + " = " + sign, null);
        }
    }
}
