package org.stiefelexplorer.ui.kit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.ui.kit.internal.recording.Attachments;
import org.stiefelexplorer.ui.kit.internal.recording.Recording;

/** What a lesson can set on a screen, and which of its numbers it can quote. */
public final class Script {
    private final Map<String, BiFunction<String, Attachments, Runnable>> settings = new LinkedHashMap<>();
    private final Map<String, Supplier<Optional<String>>> facts = new LinkedHashMap<>();
    private final List<Consumer<Recording>> recorders = new ArrayList<>();

    /** Declares a setting. The parser refuses bad text with an {@link InputException}. */
    public <T> void setting(String name, Function<String, T> parser, Consumer<T> apply) {
        attaching(name, (text, attachments) -> parser.apply(text), apply);
    }

    /** Declares a setting that may name an instance that travels in the lesson. */
    public <T> void attaching(String name, BiFunction<String, Attachments, T> parser, Consumer<T> apply) {
        settings.put(name, (text, attachments) -> {
            T value = parser.apply(text, attachments);
            return () -> apply.accept(value);
        });
    }

    public void whole(String name, int least, int most, IntConsumer apply) {
        setting(
                name,
                text -> {
                    long value = Fields.whole(text);
                    Limits.requireBetween(name, value, least, most);
                    return (int) value;
                },
                apply::accept);
    }

    public void number(String name, double least, double most, DoubleConsumer apply) {
        setting(
                name,
                text -> {
                    double value = Fields.number(text);
                    if (value < least || value > most) {
                        throw new InputException(name + " must be between " + Numbers.significant(least, 4) + " and "
                                + Numbers.significant(most, 4) + ", not " + text + ".");
                    }
                    return value;
                },
                apply::accept);
    }

    public void flag(String name, Consumer<Boolean> apply) {
        setting(name, text -> oneOf(name, text, Map.of("yes", true, "no", false)), apply);
    }

    /** Declares a number to quote, which is absent while it is being computed. */
    public <T> void fact(String name, Supplier<Optional<T>> source, Function<T, String> text) {
        facts.put(name, () -> source.get().map(text));
    }

    /** Checks a setting, and returns the action that applies it. */
    public Runnable prepare(String name, String value) {
        return prepare(name, value, new Attachments(Map.of()));
    }

    public Runnable prepare(String name, String value, Attachments attachments) {
        return oneOf("setting", name, settings).apply(value, attachments);
    }

    /** Declares how the screen writes its state as settings. */
    public void recorder(Consumer<Recording> recorder) {
        recorders.add(recorder);
    }

    /** The settings that lead from the opening example to the screen as it is now. */
    public Recording record() {
        Recording recording = new Recording();
        recorders.forEach(recorder -> recorder.accept(recording));
        return recording;
    }

    public Optional<String> fact(String name) {
        return oneOf("number", name, facts).get();
    }

    public Set<String> settingNames() {
        return Collections.unmodifiableSet(settings.keySet());
    }

    public Set<String> factNames() {
        return Collections.unmodifiableSet(facts.keySet());
    }

    /** The named value, or an error that lists the names. */
    public static <T> T oneOf(String what, String name, Map<String, T> known) {
        T value = known.get(name);
        if (value == null) {
            throw new InputException("There is no " + what + " \"" + name + "\" here. Use one of: "
                    + String.join(", ", new TreeSet<>(known.keySet())) + ".");
        }
        return value;
    }
}
