package org.stiefelexplorer.files.internal;

import java.io.Closeable;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;

/** One attempt to read a file: the user's options, and what the readers assumed, offered and saw. */
public final class Reading implements Closeable {
    private final ByteSource source;
    private final Map<Option, String> options;
    private final Map<Option, Offer> offers = new EnumMap<>(Option.class);
    private final Set<String> notes = new LinkedHashSet<>();
    private final Deque<Closeable> held = new ArrayDeque<>();
    private List<List<String>> preview = List.of();

    public Reading(ByteSource source, Map<Option, String> options) {
        this.source = source;
        this.options = options;
    }

    public ByteSource source() {
        return source;
    }

    public Optional<String> given(Option option) {
        return Optional.ofNullable(options.get(option));
    }

    /** The user's value if there is one, else the fallback if there is one, else a {@link Question} with this doubt. */
    public String choose(Option option, List<Offer.Choice> choices, @Nullable String fallback, String doubt) {
        String value = given(option).orElse(fallback);
        if (value == null || choices.stream().noneMatch(choice -> choice.value().equals(value))) {
            throw ask(
                    option,
                    choices,
                    value == null
                            ? doubt
                            : "The " + option.name().toLowerCase(Locale.ROOT).replace("as", "kind") + " "
                                    + quoted(value) + " does not fit this file.");
        }
        offer(option, choices, value);
        return value;
    }

    public Question ask(Option option, List<Offer.Choice> choices, String doubt) {
        return new Question(doubt, offer(option, choices, null));
    }

    public Offer offer(Option option, List<Offer.Choice> choices, @Nullable String chosen) {
        Offer offer = new Offer(option, choices, Optional.ofNullable(chosen));
        offers.put(option, offer);
        return offer;
    }

    /** Settles an option that is yes or no. */
    public boolean confirm(Option option, String yes, String no, @Nullable Boolean fallback, String doubt) {
        List<Offer.Choice> choices = List.of(new Offer.Choice("yes", yes), new Offer.Choice("no", no));
        return choose(option, choices, fallback == null ? null : fallback ? "yes" : "no", doubt)
                .equals("yes");
    }

    public void note(String sentence) {
        notes.add(sentence);
    }

    /** Warns of names that differ only in case, width, accents or a full stop, and so may be one name mistyped. */
    public void noteLookAlikes(String what, Collection<String> names) {
        Map<String, String> seen = new HashMap<>();
        for (String name : names) {
            String earlier = seen.putIfAbsent(
                    Normalizer.normalize(name, Normalizer.Form.NFKD)
                            .replaceAll("\\p{M}|\\s|\\.$", "")
                            .toLowerCase(Locale.ROOT),
                    name);
            if (earlier != null) {
                note(quoted(earlier) + " and " + quoted(name) + " were read as different " + what + ".");
                return;
            }
        }
    }

    /** Keeps the top left corner of what was read, for the import dialog. */
    public void preview(int rows, IntUnaryOperator width, BiFunction<Integer, Integer, String> cell) {
        preview = IntStream.range(0, Math.min(rows, 12))
                .mapToObj(i -> IntStream.range(0, Math.min(width.applyAsInt(i), 12))
                        .mapToObj(j -> cell.apply(i, j))
                        .toList())
                .toList();
    }

    public List<List<String>> preview() {
        return preview;
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<Offer> offers() {
        return List.copyOf(offers.values());
    }

    /** An instance named after the file. */
    public Opened instance(Objective objective) {
        return opened(new Instance(source.name(), "", objective));
    }

    public static Opened opened(Instance instance) {
        return new Opened(instance, Optional.empty(), Optional.empty());
    }

    /** Keeps something open until the reading ends, since a part of a file is unpacked only once it has been chosen. */
    public <T extends Closeable> T hold(T resource) {
        held.push(resource);
        return resource;
    }

    @Override
    public void close() throws IOException {
        while (!held.isEmpty()) {
            held.pop().close();
        }
    }

    public static InputException error(long line, String problem) {
        return new InputException("Line " + line + ": " + problem);
    }

    /** Names from the file, as a sentence lists them. A long list is cut, and says by how much. */
    public static String listed(List<String> names) {
        List<String> shown = new ArrayList<>(names.stream()
                .limit(names.size() > 16 ? 12 : 16)
                .map(Reading::quoted)
                .toList());
        if (shown.size() < names.size()) {
            shown.add(Numbers.count(names.size() - shown.size()) + " more");
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }

    /** A piece of the file, short and printable enough for a message. */
    public static String quoted(String text) {
        String shown = text.length() > 40 ? text.substring(0, 40) + "…" : text;
        return "\"" + shown.replaceAll("\\p{Cntrl}", "?") + "\"";
    }
}
