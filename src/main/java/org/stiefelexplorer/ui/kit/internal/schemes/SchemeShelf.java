package org.stiefelexplorer.ui.kit.internal.schemes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.OutsideFrames;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.rounding.SchemeNames;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Preferences;
import org.stiefelexplorer.ui.kit.internal.undo.Memory;
import org.stiefelexplorer.ui.kit.internal.undo.UndoHistory;

/**
 * The user's schemes, kept once for all screens, each with a name and a look that no other has. Undo covers them, and
 * the built ones are remembered between starts.
 */
public final class SchemeShelf {
    private static final String KEY = "schemes";

    /** Leaves room in a name for the number that tells it from another. */
    private static final int LONGEST_STEM = 34;

    private final UndoHistory history;
    private final Preferences preferences;
    private final List<Runnable> views = new ArrayList<>();
    private final List<BiConsumer<Heuristic, Optional<Heuristic>>> followers = new ArrayList<>();
    private @Nullable BuilderDialog builder;

    /** Lessons read it in the background. */
    private volatile List<Heuristic> own = List.of();

    public SchemeShelf(UndoHistory history, Preferences preferences) {
        this.history = history;
        this.preferences = preferences;
        preferences.text(KEY).lines().forEach(this::recall);
        history.newMemory(this, Memory.Computation.NONE).add(() -> own, this::enter);
    }

    /** A line is a look, a space and the scheme. One that is damaged is passed over, as other preferences are. */
    private void recall(String line) {
        String[] parts = line.split(" ", 2);
        try {
            BuiltScheme scheme = BuiltScheme.parse(parts[parts.length - 1]);
            if (parts[0].matches("\\d{1,6}") && named(scheme.id()).isEmpty()) {
                own = with(new BuiltScheme(scheme.id(), scheme.recipe(), Integer.parseInt(parts[0])));
            }
        } catch (InputException damaged) {
            System.getLogger("org.stiefelexplorer").log(System.Logger.Level.DEBUG, damaged.getMessage());
        }
    }

    /** The user's schemes, from the oldest. */
    public List<Heuristic> own() {
        return own;
    }

    /** The built-in schemes, and then the user's. */
    public List<Heuristic> all() {
        return Stream.concat(Stream.of(Scheme.values()), own.stream()).toList();
    }

    /** Reads ids separated by commas, the user's among them, or "all" for the built-in ones, or "none". */
    public List<Heuristic> parseList(String text) {
        return SchemeNames.parseList(text, own);
    }

    /** Whether a scheme can be run on an instance. For frames from outside that is known only once it is built. */
    public static boolean fits(Heuristic scheme, Optional<Instance> built, boolean binary) {
        return built.map(scheme::supports)
                .orElse(!(scheme instanceof OutsideFrames) && (scheme.takesSigns() || !binary));
    }

    /** Calls back after every change. */
    public void onChange(Runnable view) {
        views.add(view);
    }

    /** Keeps a screen's choice of schemes up to date when one of them is changed or deleted, on any screen. */
    public void follow(Supplier<List<Heuristic>> chosen, Consumer<List<Heuristic>> choose) {
        followers.add((before, now) -> {
            if (chosen.get().contains(before)) {
                choose.accept(replaced(chosen.get(), before, now));
            }
        });
    }

    /** Takes in a scheme from a file, and returns it as it is kept. It gets another name or look if its own is taken. */
    public Heuristic adopt(Heuristic scheme) {
        if (!(scheme instanceof BuiltScheme || scheme instanceof OutsideFrames)) {
            return scheme;
        }
        Optional<Heuristic> known = own.stream()
                .filter(other -> other.id().equals(scheme.id()) || other.id().startsWith(stem(scheme.id()) + " ("))
                .filter(other -> relabelled(scheme, other.id(), other.look()).equals(other))
                .findFirst();
        return known.orElseGet(() -> {
            Heuristic kept = relabelled(scheme, freeName(scheme.id()), freeLook(scheme.look()));
            add(kept);
            return kept;
        });
    }

    /** The run with its schemes as they are kept. */
    public Run adopt(Run run) {
        List<Heuristic> given = run.settings().heuristics();
        List<Heuristic> kept = given.stream().map(this::adopt).toList();
        if (kept.equals(given)) {
            return run;
        }
        return new Run(
                run.settings().withHeuristics(kept),
                run.relaxation(),
                run.results().stream()
                        .map(samples -> new Samples(
                                kept.get(given.indexOf(samples.heuristic())),
                                samples.ratios(),
                                samples.best(),
                                samples.guarantee(),
                                samples.seconds()))
                        .toList());
    }

    /** The scheme with a look that none of the user's has, for showing it without keeping it, as a lesson does. */
    public Heuristic borrow(BuiltScheme scheme) {
        return relabelled(scheme, scheme.id(), freeLook(0));
    }

    void add(Heuristic scheme) {
        enter(with(scheme));
    }

    /** Puts a scheme in the place of another, here and wherever that one is chosen, or deletes it. */
    void replace(Heuristic before, Optional<Heuristic> now) {
        enter(
                own.contains(before)
                        ? replaced(own, before, now)
                        : now.map(this::with).orElse(own));
        followers.forEach(follower -> follower.accept(before, now));
    }

    Optional<Heuristic> named(String name) {
        return own.stream().filter(scheme -> scheme.id().equalsIgnoreCase(name)).findFirst();
    }

    String freeName(String wanted) {
        return Stream.concat(Stream.of(wanted), Stream.iterate(2, k -> k + 1).map(k -> stem(wanted) + " (" + k + ")"))
                .filter(name -> named(name).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    int freeLook(int wanted) {
        return IntStream.concat(IntStream.of(wanted).filter(look -> look >= 0), IntStream.rangeClosed(0, own.size()))
                .filter(look -> own.stream().noneMatch(scheme -> scheme.look() == look))
                .findFirst()
                .orElseThrow();
    }

    /** There is one for the window, since the history holds on to every model. */
    BuilderDialog builder(Desk desk) {
        if (builder == null) {
            builder = new BuilderDialog(desk);
        }
        return builder;
    }

    static String stem(String name) {
        return name.substring(
                0, name.offsetByCodePoints(0, Math.min(LONGEST_STEM, name.codePointCount(0, name.length()))));
    }

    private List<Heuristic> with(Heuristic scheme) {
        return Stream.concat(own.stream(), Stream.of(scheme)).toList();
    }

    /** Another scheme with the new one's name gives way to it. */
    private static List<Heuristic> replaced(List<Heuristic> schemes, Heuristic before, Optional<Heuristic> now) {
        return schemes.stream()
                .flatMap(scheme -> scheme.equals(before)
                        ? now.stream()
                        : Stream.of(scheme)
                                .filter(other -> now.filter(next -> next.id().equalsIgnoreCase(other.id()))
                                        .isEmpty()))
                .toList();
    }

    private static Heuristic relabelled(Heuristic scheme, String name, int look) {
        return scheme instanceof BuiltScheme built
                ? new BuiltScheme(name, built.recipe(), look)
                : ((OutsideFrames) scheme).named(name, look);
    }

    private void enter(List<Heuristic> next) {
        own = next;
        preferences.put(
                KEY,
                String.join(
                        "\n",
                        own.stream()
                                .filter(BuiltScheme.class::isInstance)
                                .map(scheme -> scheme.look() + " " + ((BuiltScheme) scheme).text())
                                .toList()));
        history.notice();
        views.forEach(Runnable::run);
    }
}
