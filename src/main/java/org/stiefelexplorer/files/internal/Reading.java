package org.stiefelexplorer.files.internal;

import java.io.Closeable;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.Proposal;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;

/** One attempt to read a file: the user's options, and what the readers assumed, offered and saw. */
public final class Reading implements Closeable {
    /** How much of a file the import dialog is given. */
    public static final int PREVIEW_ROWS = 12;

    public static final int PREVIEW_COLUMNS = 60;

    /** The most names that a sentence lists. */
    public static final int MANY_NAMES = 16;

    private static final int FEW_NAMES = 5;

    private final ByteSource source;
    private final Map<Option, String> options;
    private final Map<Option, Offer> offers = new EnumMap<>(Option.class);
    private final Set<Option> consulted = EnumSet.noneOf(Option.class);
    private final Map<Option, String> assumed = new EnumMap<>(Option.class);
    private final List<Question> doubts = new ArrayList<>();

    /** Each sentence as the window shows it, and as the commands do, with their advice and longer lists. */
    private final Map<String, String> notes = new LinkedHashMap<>();

    private final Deque<Closeable> held = new ArrayDeque<>();
    private List<List<String>> preview = List.of();
    private List<Proposal.Column> columns = List.of();
    private boolean assumes;

    /** How many of the doubts rest on no guess at what the file is. */
    private int sound;

    public Reading(ByteSource source, Map<Option, String> options) {
        this.source = source;
        this.options = options;
    }

    public ByteSource source() {
        return source;
    }

    public Optional<String> given(Option option) {
        consulted.add(option);
        return Optional.ofNullable(options.get(option));
    }

    /** Whether any of these was given. Unlike {@link #given}, this does not count as using it. */
    public boolean hasAny(Option... some) {
        return Stream.of(some).anyMatch(options::containsKey);
    }

    /** Whether an option was given, and nothing has used it. */
    public boolean isIdle(Option option) {
        return options.containsKey(option) && !consulted.contains(option);
    }

    /** Lets the reading go on past a question that has a likely answer. The caller must then look at {@link #doubts}. */
    public Reading assuming() {
        assumes = true;
        return this;
    }

    /** Asks a question. If the reading goes on, it is with this answer. */
    public void assume(Option option, String answer, Question question) {
        if (!assumes) {
            throw question;
        }
        // After a guess at what the file is, later doubts may be none of the user's.
        boolean follows = assumed.containsKey(Option.AS) || assumed.containsKey(Option.VARIABLE);
        doubts.add(question);
        sound += follows ? 0 : 1;
        assumed.put(option, answer);
    }

    /** The user's value if there is one, and else a question, with the likely answer if there is one. */
    public String suggest(Option option, List<Offer.Choice> choices, @Nullable String likely, String doubt) {
        if (likely != null && given(option).isEmpty()) {
            assume(option, likely, ask(option, choices, doubt));
        }
        return choose(option, choices, likely, doubt);
    }

    public Map<Option, String> assumed() {
        return Map.copyOf(assumed);
    }

    /** Why answers were assumed, without flags. */
    public List<String> doubts() {
        return doubts.stream().map(Question::doubt).toList();
    }

    /** The questions that were passed, as one. */
    public Optional<Question> question() {
        return doubts.stream().limit(sound).reduce(Question::and);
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
        note(sentence, "");
    }

    /** A note whose advice names a flag, and so is not for the window. */
    public void note(String sentence, String advice) {
        notes.put(sentence, (sentence + " " + advice).strip());
    }

    /** A note with lists, made for the most names that each may have. The window has little room, and shows the names itself. */
    public void noteListing(IntFunction<String> sentence) {
        notes.put(sentence.apply(FEW_NAMES), sentence.apply(MANY_NAMES));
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
        preview = IntStream.range(0, Math.min(rows, PREVIEW_ROWS))
                .mapToObj(i -> IntStream.range(0, Math.min(width.applyAsInt(i), PREVIEW_COLUMNS))
                        .mapToObj(j -> cell.apply(i, j))
                        .toList())
                .toList();
    }

    public List<List<String>> preview() {
        return preview;
    }

    public List<String> notes() {
        return List.copyOf(notes.keySet());
    }

    public List<String> notesWithAdvice() {
        return List.copyOf(notes.values());
    }

    /** Keeps the columns' roles, for the import dialog. */
    public void columns(List<Proposal.Column> withRoles) {
        columns = withRoles;
    }

    public List<Proposal.Column> columns() {
        return columns;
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

    /** Checks a count that is still growing, and so is not reported as the whole. */
    public static void requireSoFar(String what, long count, long limit) {
        if (count > limit) {
            throw new InputException("Too large: " + what + " is past the limit of " + Numbers.count(limit) + ".");
        }
    }

    public static InputException error(long line, String problem) {
        return new InputException("Line " + line + ": " + problem);
    }

    /** Names from the file, as a sentence lists them. A long list is cut, and says by how much. */
    public static String listed(List<String> names) {
        return listed(names, MANY_NAMES);
    }

    public static String listed(List<String> names, int most) {
        List<String> shown = new ArrayList<>(names.stream()
                .limit(names.size() > most ? 3 * most / 4 : most)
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
