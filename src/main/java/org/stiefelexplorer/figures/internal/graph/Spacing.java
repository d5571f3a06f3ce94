package org.stiefelexplorer.figures.internal.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;

/** Moves the nodes of a layout apart. Places are rows of x and y, with y from −1 to 1. */
public final class Spacing {
    /** A large graph is stretched to fill its panel, where a step across is about this much longer than one down. */
    private static final double STRETCH = 1.3;

    /** The distance to aim for, as a share of the side of the square that each node would have to itself. */
    private static final double ROOM = 0.8;

    private static final int ROUNDS = 60;

    private static final int MOST_ON_ARCS = 16;

    private Spacing() {}

    /** Fills a box of this half-width, keeping each node among its neighbours and none close to another. */
    public static Matrix spread(Matrix places, double halfWidth) {
        double[] x = evened(places.column(0), halfWidth * STRETCH);
        double[] y = evened(places.column(1), 1);
        pushApart(x, y, halfWidth * STRETCH);
        Vectors.scale(x, 1 / STRETCH);
        return Matrix.of(x, y).transpose();
    }

    /**
     * Side +1 on the left and side −1 on the right. Each half of a large graph is a narrow copy of the layout, so a node that changes
     * sides goes straight across, and the others only make room.
     */
    public static Matrix sidesApart(Matrix places, double[] signs) {
        if (signs.length <= MOST_ON_ARCS) {
            return arcs(places, signs);
        }
        double halfWidth = 0.37 * GraphFigures.REACH;
        double width = Math.max(1e-9, Vectors.maxAbs(places.column(0)));
        Matrix apart = new Matrix(places.rows(), 2);
        for (int side : new int[] {1, -1}) {
            int[] nodes = IntStream.range(0, signs.length)
                    .filter(node -> signs[node] * side > 0)
                    .toArray();
            double[] x = Vectors.generate(nodes.length, i -> places.get(nodes[i], 0) / width * halfWidth * STRETCH);
            double[] y = Vectors.generate(nodes.length, i -> Math.max(-1, Math.min(1, places.get(nodes[i], 1))));
            pushApart(x, y, halfWidth * STRETCH);
            for (int i = 0; i < nodes.length; i++) {
                apart.set(nodes[i], 0, x[i] / STRETCH - side * (GraphFigures.REACH - halfWidth));
                apart.set(nodes[i], 1, y[i]);
            }
        }
        return apart;
    }

    /** Each side down an arc of its own, on which no node hides an edge between two others. */
    private static Matrix arcs(Matrix places, double[] signs) {
        Matrix apart = new Matrix(places.rows(), 2);
        for (int side : new int[] {1, -1}) {
            List<Integer> nodes = IntStream.range(0, signs.length)
                    .filter(node -> signs[node] * side > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(node -> places.get(node, 1)))
                    .toList();
            for (int i = 0; i < nodes.size(); i++) {
                double angle = 0.92 * Math.PI * ((i + 0.5) / nodes.size() - 0.5);
                apart.set(nodes.get(i), 0, -side * GraphFigures.REACH * (0.3 + 0.65 * Math.cos(angle)));
                apart.set(nodes.get(i), 1, Math.sin(angle));
            }
        }
        return apart;
    }

    /** Springs leave a dense core in an empty field, so each coordinate goes most of the way to its rank. */
    private static double[] evened(double[] values, double reach) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int last = Math.max(1, sorted.length - 1);
        // A few strays, such as nodes without edges, would otherwise squeeze all the rest.
        int strays = sorted.length / 25;
        double least = sorted[strays];
        double range = Math.max(1e-9, sorted[sorted.length - 1 - strays] - least);
        return Vectors.map(values, value -> {
            double share = 0.35 * Math.max(0, Math.min(1, (value - least) / range))
                    + 0.65 * Arrays.binarySearch(sorted, value) / last;
            return reach * (2 * share - 1);
        });
    }

    private static void pushApart(double[] x, double[] y, double halfWidth) {
        double wanted = Math.min(0.5, ROOM * Math.sqrt(4 * halfWidth / Math.max(1, x.length)));
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < x.length; i++) {
                for (int j = 0; j < i; j++) {
                    double across = x[i] - x[j];
                    double up = y[i] - y[j];
                    double square = across * across + up * up;
                    if (square < wanted * wanted) {
                        // The slight turn parts nodes that coincide, or that a wall has lined up.
                        double angle = Math.atan2(up, across) + (square == 0 ? i + j : 0.1 * Math.sin(i * j + round));
                        double push = (wanted - Math.sqrt(square)) / 2;
                        move(x, y, i, push * Math.cos(angle), push * Math.sin(angle), halfWidth);
                        move(x, y, j, -push * Math.cos(angle), -push * Math.sin(angle), halfWidth);
                    }
                }
            }
        }
    }

    private static void move(double[] x, double[] y, int node, double across, double up, double halfWidth) {
        x[node] = Math.max(-halfWidth, Math.min(halfWidth, x[node] + across));
        y[node] = Math.max(-1, Math.min(1, y[node] + up));
    }
}
