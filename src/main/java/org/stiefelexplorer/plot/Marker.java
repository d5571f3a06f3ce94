package org.stiefelexplorer.plot;

import java.util.function.IntToDoubleFunction;
import org.stiefelexplorer.linalg.Vectors;

/** The shape of a point, so that colour is never the only cue. */
public enum Marker {
    NONE,
    CIRCLE,
    DIAMOND,
    SQUARE,
    TRIANGLE,
    INVERTED_TRIANGLE,
    STAR,
    PLUS,
    CROSS,
    RING,
    RIGHT_TRIANGLE,
    OPEN_SQUARE,
    HOURGLASS,
    OPEN_DIAMOND,
    LEFT_TRIANGLE,
    OPEN_TRIANGLE,
    BOW_TIE,
    THREE_POINTED_STAR,
    OPEN_INVERTED_TRIANGLE,
    BAR;

    public void draw(Surface surface, double x, double y, double radius, int argb) {
        switch (this) {
            case NONE -> {}
            case CIRCLE -> surface.circle(x, y, radius, argb);
            case DIAMOND -> polygon(surface, x, y, 4, 0, 1.3 * radius, 1, argb);
            case SQUARE -> polygon(surface, x, y, 4, Math.PI / 4, 1.25 * radius, 1, argb);
            case TRIANGLE -> polygon(surface, x, y + radius / 5, 3, 0, 1.35 * radius, 1, argb);
            case INVERTED_TRIANGLE -> polygon(surface, x, y - radius / 5, 3, Math.PI, 1.35 * radius, 1, argb);
            case STAR -> polygon(surface, x, y, 10, 0, 1.5 * radius, 0.5, argb);
            case PLUS -> bars(surface, x, y, 2, 0, radius, argb);
            case CROSS -> bars(surface, x, y, 2, Math.PI / 4, radius, argb);
            case RING -> outline(surface, x, y, 20, 0, 1.15 * radius, argb);
            case RIGHT_TRIANGLE -> polygon(surface, x - radius / 5, y, 3, Math.PI / 2, 1.35 * radius, 1, argb);
            case OPEN_SQUARE -> outline(surface, x, y, 4, Math.PI / 4, 1.45 * radius, argb);
            case HOURGLASS -> twoTriangles(surface, x, y, 0, radius, argb);
            case OPEN_DIAMOND -> outline(surface, x, y, 4, 0, 1.45 * radius, argb);
            case LEFT_TRIANGLE -> polygon(surface, x + radius / 5, y, 3, -Math.PI / 2, 1.35 * radius, 1, argb);
            case OPEN_TRIANGLE -> outline(surface, x, y + radius / 5, 3, 0, 1.55 * radius, argb);
            case BOW_TIE -> twoTriangles(surface, x, y, Math.PI / 2, radius, argb);
            case THREE_POINTED_STAR -> polygon(surface, x, y, 6, 0, 1.55 * radius, 0.3, argb);
            case OPEN_INVERTED_TRIANGLE -> outline(surface, x, y - radius / 5, 3, Math.PI, 1.55 * radius, argb);
            case BAR -> bars(surface, x, y, 1, 0, radius, argb);
        }
    }

    private static void bars(Surface surface, double x, double y, int count, double turn, double radius, int argb) {
        double half = 0.28;
        for (int bar = 0; bar < count; bar++) {
            double along = turn + bar * Math.PI / 2;
            double[] angles = {along - half, along + half, along + Math.PI - half, along + Math.PI + half};
            fill(surface, x, y, 4, i -> angles[i], i -> 1.35 * radius, argb);
        }
    }

    private static void twoTriangles(Surface surface, double x, double y, double turn, double radius, int argb) {
        double[] eighths = {-1, 1, 5, 3};
        fill(surface, x, y, 4, i -> turn + eighths[i] * Math.PI / 4, i -> 1.45 * radius, argb);
    }

    /** Once round the outside, and back round the inside, which leaves a hole. */
    private static void outline(
            Surface surface, double x, double y, int corners, double turn, double radius, int argb) {
        fill(
                surface,
                x,
                y,
                2 * corners + 2,
                i -> turn + 2 * Math.PI * (i <= corners ? i : 2 * corners + 1 - i) / corners,
                i -> i <= corners ? radius : 0.52 * radius,
                argb);
    }

    private static void polygon(
            Surface surface, double x, double y, int corners, double turn, double radius, double inner, int argb) {
        fill(
                surface,
                x,
                y,
                corners,
                i -> turn + 2 * Math.PI * i / corners,
                i -> i % 2 == 0 ? radius : radius * inner,
                argb);
    }

    /** Angles run clockwise from the top. */
    private static void fill(
            Surface surface,
            double x,
            double y,
            int corners,
            IntToDoubleFunction angle,
            IntToDoubleFunction reach,
            int argb) {
        surface.fill(
                Vectors.generate(corners, i -> x + reach.applyAsDouble(i) * Math.sin(angle.applyAsDouble(i))),
                Vectors.generate(corners, i -> y - reach.applyAsDouble(i) * Math.cos(angle.applyAsDouble(i))),
                argb);
    }
}
