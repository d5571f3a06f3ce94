package org.stiefelexplorer.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.relaxation.Relaxation;

/**
 * Searches for an A = FFᵀ on which a scheme, or the relaxation, does badly. It takes the worst of many random F, and
 * keeps each random change that makes it worse: a (1 + 1) evolution strategy with Rechenberg's one-fifth rule for the
 * size of the changes. A find shows that the ratio can be this low. It says nothing of how much lower it can be.
 */
public final class Adversary {
    /** How many random F the search chooses its start from. */
    public static final int STARTS = 100;

    private static final long STREAM = "adversary".hashCode();

    /** The sizes of a change, beside entries of F of size 1. Once it falls below the least, it starts over. */
    private static final double WIDEST = 0.3;

    private static final double NARROWEST = 0.003;
    private static final double WIDENING = 1.2;

    /** Above this ratio a step tries a new random F instead of a change. */
    private static final double FLAT = 0.99;

    /** F is kept to three decimals, so that a find can be read and typed. */
    private static final double GRID = 1_000;

    /** A step that was kept, counted from 1, with its ratio on the search's own draws. The start is step 0. */
    public record Gain(int step, double ratio) {}

    /**
     * The worst instance so far.
     *
     * @param relaxation certified, as that of every candidate that counts
     * @param ratio on fresh draws, as is the start's
     * @param typicalRatio the median over the random F
     * @param width the size of the next change
     * @param steps how many have been taken
     * @param skipped the steps that promised a gain, but whose instance was not certified or was too near a tie
     */
    public record Find(
            AdversarySettings settings,
            Relaxation relaxation,
            double ratio,
            double startRatio,
            double typicalRatio,
            double width,
            int steps,
            int skipped,
            List<Gain> gains) {
        public Find {
            gains = List.copyOf(gains);
        }

        public boolean isComplete() {
            return steps >= settings.steps();
        }

        /** Whether a search with these settings would pass through this find. */
        public boolean leadsTo(AdversarySettings other) {
            return settings.withSteps(other.steps()).equals(other) && steps <= other.steps();
        }

        /** As a stage of the same search with another number of steps. */
        public Find toward(int wanted) {
            return new Find(
                    settings.withSteps(wanted),
                    relaxation,
                    ratio,
                    startRatio,
                    typicalRatio,
                    width,
                    steps,
                    skipped,
                    gains);
        }

        /** Goes on, to the end that an unbroken search would reach. */
        public Find resume(BiConsumer<Integer, Supplier<Find>> listener) {
            return new Adversary(this).walk(listener);
        }

        /** With a name and a description that say where it came from. */
        public Instance instance() {
            return relaxation
                    .instance()
                    .named(
                            relaxation.instance().name(),
                            String.format(
                                    Locale.ROOT,
                                    "Found by the adversary in %,d steps. Here %s is %.3f.",
                                    steps,
                                    settings.measure(),
                                    ratio));
        }
    }

    private record Candidate(Matrix columns, Relaxation relaxation, double score) {}

    private final AdversarySettings settings;
    private final Referee referee;
    private final List<Gain> gains = new ArrayList<>();
    private final double startRatio;
    private final double typicalRatio;
    private Candidate worst;

    /** The worst candidate's ratio on fresh draws, once it has been asked for. */
    private OptionalDouble judged;

    private double width = WIDEST;
    private int steps;
    private int skipped;

    private Adversary(AdversarySettings settings) {
        this.settings = settings;
        referee = new Referee(settings);
        List<Candidate> starts = new ArrayList<>();
        for (int start = 1; start <= STARTS; start++) {
            measure(normalised(gaussians(-start)), Double.POSITIVE_INFINITY).ifPresent(starts::add);
        }
        if (starts.isEmpty()) {
            throw new InputException("None of " + STARTS
                    + " random instances of this size has a W* that the adversary can rely on. Try another size.");
        }
        starts.sort(Comparator.comparingDouble(Candidate::score));
        worst = starts.get(0);
        typicalRatio = starts.get(starts.size() / 2).score();
        startRatio = referee.judge(worst.relaxation());
        judged = OptionalDouble.of(startRatio);
        gains.add(new Gain(0, worst.score()));
    }

    private Adversary(Find find) {
        settings = find.settings;
        referee = new Referee(settings);
        gains.addAll(find.gains);
        worst = new Candidate(
                ((FactoredObjective) find.relaxation.instance().objective()).columns(),
                find.relaxation,
                gains.get(gains.size() - 1).ratio());
        startRatio = find.startRatio;
        typicalRatio = find.typicalRatio;
        judged = OptionalDouble.of(find.ratio);
        width = find.width;
        steps = find.steps;
        skipped = find.skipped;
    }

    public static Find search(AdversarySettings settings) {
        return search(settings, (steps, soFar) -> {});
    }

    /**
     * Searches in the current {@link Work} scope. A cancelled search returns what it has found, unless it has no start
     * yet, in which case it throws a {@link CancellationException}.
     *
     * @param listener hears the number of steps after each, and may ask for the find so far, which takes fresh draws
     */
    public static Find search(AdversarySettings settings, BiConsumer<Integer, Supplier<Find>> listener) {
        return new Adversary(settings).walk(listener);
    }

    private Find walk(BiConsumer<Integer, Supplier<Find>> listener) {
        try {
            listener.accept(steps, this::find);
            while (steps < settings.steps()) {
                step();
                listener.accept(steps, this::find);
            }
        } catch (CancellationException stopped) {
            return find();
        }
        return find();
    }

    private void step() {
        // Around an exact relaxation the ratio is flat, and no small change tells which way to go.
        boolean flat = worst.score() > FLAT;
        Matrix columns = normalised(flat ? gaussians(steps) : worst.columns().plus(width, gaussians(steps)));
        boolean promising = flat || referee.isPromising(instance(columns), worst.relaxation(), worst.score());
        Optional<Candidate> tried = promising ? measure(columns, worst.score()) : Optional.empty();
        steps++;
        skipped += promising && tried.isEmpty() ? 1 : 0;
        if (tried.isPresent() && tried.get().score() < worst.score()) {
            worst = tried.get();
            judged = OptionalDouble.empty();
            gains.add(new Gain(steps, worst.score()));
            width = Math.min(WIDEST, width * WIDENING);
        } else {
            width /= Math.pow(WIDENING, 0.25);
            width = width < NARROWEST ? WIDEST : width;
        }
    }

    private Matrix gaussians(int index) {
        return new Draws(settings.seed(), STREAM, index).gaussians(settings.rank(), settings.n() * settings.m());
    }

    /** Ratios do not depend on F's scale, so it is held at entries of size 1. */
    private static Matrix normalised(Matrix raw) {
        double scale = GRID * Math.sqrt((double) raw.rows() * raw.columns()) / raw.norm();
        return Matrix.generate(raw.rows(), raw.columns(), (i, j) -> Math.round(scale * raw.get(i, j)) / GRID);
    }

    private Instance instance(Matrix columns) {
        return new Instance(settings.name(), "", new FactoredObjective(columns, settings.m()));
    }

    private Optional<Candidate> measure(Matrix columns, double toBeat) {
        return referee.admit(instance(columns))
                .map(solved -> new Candidate(columns, solved, referee.score(solved, toBeat)));
    }

    private Find find() {
        double ratio = judged.orElseGet(() -> Work.unstoppable().run(() -> referee.judge(worst.relaxation())));
        judged = OptionalDouble.of(ratio);
        return new Find(settings, worst.relaxation(), ratio, startRatio, typicalRatio, width, steps, skipped, gains);
    }
}
