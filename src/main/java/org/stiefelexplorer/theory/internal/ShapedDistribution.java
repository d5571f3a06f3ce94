package org.stiefelexplorer.theory.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.InputException;

/**
 * A distribution of s on 0, ½, …, 8 with E s = 1 and E s² = 3, which keeps both while it is shaped. It is the proof
 * of 1/3 (Cory-Wright and Pauphilet) in one number: √s lies above {@link #parabola}, so E √s ≥ 1/√3.
 */
public final class ShapedDistribution {
    public static final int BARS = 17;
    public static final double SPACING = 0.5;

    /** The least E √s. */
    public static final double FLOOR = 1 / Math.sqrt(3);

    private static final int MOST_SWEEPS = 60;
    private static final double SETTLED = 1e-10;

    /** Bars are moved in proportion to their height plus this, so that an empty one can grow again. */
    private static final double LEEWAY = 0.005;

    /**
     * A way to move chance among four bars that changes neither the total nor the two moments: a third divided
     * difference, which vanishes on 1, s and s². Any such change of the whole distribution is a sum of these.
     */
    private static final class Move {
        private final int[] bars;
        private final double[] amounts;

        private Move(int[] bars, double[] amounts) {
            this.bars = bars;
            this.amounts = amounts;
        }

        static Move among(int... bars) {
            return new Move(
                    bars,
                    Vectors.generate(
                            4,
                            i -> 1
                                    / IntStream.of(bars)
                                            .filter(other -> other != bars[i])
                                            .mapToDouble(other -> bars[i] - other)
                                            .reduce(1, (a, b) -> a * b)));
        }

        double amountAt(int bar) {
            int place = Arrays.binarySearch(bars, bar);
            return place < 0 ? 0 : amounts[place];
        }

        /** Goes as far toward the wanted length as leaves no chance negative, and returns how far that was. */
        double apply(double[] chances, double wanted) {
            double length = wanted;
            for (int i = 0; i < 4; i++) {
                if (chances[bars[i]] + length * amounts[i] < 0) {
                    length = -chances[bars[i]] / amounts[i];
                }
            }
            for (int i = 0; i < 4; i++) {
                chances[bars[i]] = Math.max(0, chances[bars[i]] + length * amounts[i]);
            }
            return Math.abs(length * amounts[1]);
        }
    }

    private static final List<Move> MOVES = moves();

    /** The one that meets the floor: s is 3 a third of the time, and otherwise 0. */
    public static final ShapedDistribution WORST =
            new ShapedDistribution(Vectors.generate(BARS, bar -> bar == 0 ? 2.0 / 3 : at(bar) == 3 ? 1.0 / 3 : 0));

    /** One to start from, which falls off as the square of a normal number does. */
    public static final ShapedDistribution SPREAD = spread();

    private final double[] chances;

    private ShapedDistribution(double[] chances) {
        this.chances = chances;
    }

    /** The one with these chances, which must have the total and the two moments. */
    public static ShapedDistribution of(double[] chances) {
        ShapedDistribution given = new ShapedDistribution(chances.clone());
        if (chances.length != BARS
                || Arrays.stream(chances).anyMatch(chance -> chance < 0)
                || !(Math.abs(given.mean(s -> 1) - 1)
                                + Math.abs(given.mean(s -> s) - 1)
                                + Math.abs(given.mean(s -> s * s) - 3)
                        < 1e-7)) {
            throw new InputException(
                    "The chances must be at least 0 and add up to 1, with mean 1 and second moment 3.");
        }
        return given;
    }

    private static List<Move> moves() {
        List<Move> moves = new ArrayList<>();
        for (int d = 3; d < BARS; d++) {
            for (int c = 2; c < d; c++) {
                for (int b = 1; b < c; b++) {
                    for (int a = 0; a < b; a++) {
                        moves.add(Move.among(a, b, c, d));
                    }
                }
            }
        }
        return List.copyOf(moves);
    }

    private static ShapedDistribution spread() {
        double[] chances = WORST.chances();
        approach(
                chances,
                Vectors.generate(BARS, bar -> bar == 0 ? 0.3 : 0.2 * Math.exp(-at(bar) / 2) / Math.sqrt(at(bar))),
                -1);
        return new ShapedDistribution(chances);
    }

    /** The value of s at a bar. */
    public static double at(int bar) {
        return bar * SPACING;
    }

    /** The parabola under √s that touches it at 0 and at 3. */
    public static double parabola(double s) {
        return Math.sqrt(3) / 2 * s - s * s / (6 * Math.sqrt(3));
    }

    public double[] chances() {
        return chances.clone();
    }

    public double chance(int bar) {
        return chances[bar];
    }

    public double mean(DoubleUnaryOperator ofS) {
        return Vectors.dot(chances, Vectors.generate(BARS, bar -> ofS.applyAsDouble(at(bar))));
    }

    /** E √s. */
    public double meanRoot() {
        return mean(Math::sqrt);
    }

    /** With one bar as near to a height as the two moments allow, and the others as near to theirs as they then can be. */
    public ShapedDistribution with(int bar, double chance) {
        double[] next = chances();
        double moved = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && moved > 0; sweep++) {
            moved = 0;
            for (Move move : MOVES) {
                double amount = move.amountAt(bar);
                moved += amount == 0 ? 0 : move.apply(next, (chance - next[bar]) / amount);
            }
        }
        approach(next, chances, bar);
        return new ShapedDistribution(next);
    }

    /** Coordinate descent along the moves that leave one bar alone, on the weighted squared distance to a target. */
    private static void approach(double[] chances, double[] target, int held) {
        double moved = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && moved > SETTLED; sweep++) {
            moved = 0;
            for (Move move : MOVES) {
                if (move.amountAt(held) == 0) {
                    double slope = 0;
                    double curvature = 0;
                    for (int i = 0; i < 4; i++) {
                        int bar = move.bars[i];
                        double weighted = move.amounts[i] / (target[bar] + LEEWAY);
                        slope += weighted * (target[bar] - chances[bar]);
                        curvature += weighted * move.amounts[i];
                    }
                    moved = Math.max(moved, move.apply(chances, slope / curvature));
                }
            }
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ShapedDistribution that && Arrays.equals(chances, that.chances);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(chances);
    }
}
