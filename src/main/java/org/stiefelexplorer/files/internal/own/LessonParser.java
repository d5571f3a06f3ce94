package org.stiefelexplorer.files.internal.own;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.DecodedText;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

/** Lines of "key: text", where "== Title" starts a step and an indented line continues the one before. */
public final class LessonParser implements DecodedText.Lines {
    private static final int VERSION = 2;
    private static final int MOST_LINES = 5_000;
    private static final int LONGEST_TEXT = 5_000;
    private static final Set<Lesson.Key> REPEATABLE = EnumSet.of(
            Lesson.Key.SET,
            Lesson.Key.CHOICE,
            Lesson.Key.THEN,
            Lesson.Key.GOAL,
            Lesson.Key.POINT,
            Lesson.Key.THEN_POINT);

    private final String format;
    private final Map<String, List<Lesson.Entry>> heading = new HashMap<>();
    private final List<Lesson.Step> steps = new ArrayList<>();

    /** The entries whose last one an indented line continues. */
    private List<Lesson.Entry> open = new ArrayList<>();

    private int version;

    public LessonParser(String format) {
        this.format = format;
    }

    @Override
    public boolean accept(int number, String line) {
        Limits.requireAtMost("the number of lines", number, MOST_LINES);
        if (line.isBlank() || line.startsWith("#")) {
            return true;
        }
        if (heading.isEmpty()) {
            requireFormat(number, line);
        }
        if (line.startsWith("==")) {
            steps.add(new Lesson.Step(line.substring(2).strip(), number, new EnumMap<>(Lesson.Key.class)));
            open = new ArrayList<>();
        } else if (Character.isWhitespace(line.charAt(0)) && !open.isEmpty()) {
            Lesson.Entry last = open.remove(open.size() - 1);
            add(last.text() + " " + line.strip(), last.line());
        } else if (line.contains(":")) {
            open = entriesFor(line.substring(0, line.indexOf(':')).strip(), number);
            add(line.substring(line.indexOf(':') + 1).strip(), number);
        } else {
            throw Reading.error(
                    number,
                    "a line should read \"key: text\", or start a step with ==. Indent it to continue the line above.");
        }
        return true;
    }

    private void add(String text, int line) {
        if (text.length() > LONGEST_TEXT) {
            throw Reading.error(line, "the text is longer than the limit of " + LONGEST_TEXT + " characters.");
        }
        open.add(new Lesson.Entry(text.strip(), line));
    }

    private void requireFormat(int number, String line) {
        Matcher matcher = Pattern.compile("format:\\s*" + format + "\\s+([1-9]\\d{0,5})\\s*")
                .matcher(line);
        if (!matcher.matches()) {
            throw Reading.error(number, "a lesson starts with the line \"format: " + format + " " + VERSION + "\".");
        }
        version = Integer.parseInt(matcher.group(1));
        if (version > VERSION) {
            throw Reading.error(
                    number,
                    "the lesson has format version " + matcher.group(1)
                            + ", from a newer Stiefel Explorer; this one reads up to version " + VERSION + ".");
        }
    }

    private List<Lesson.Entry> entriesFor(String word, int line) {
        List<String> allowed = steps.isEmpty()
                ? List.of("format", "title", "summary")
                : Stream.of(Lesson.Key.values()).map(LessonParser::word).toList();
        if (!allowed.contains(word)) {
            throw Reading.error(
                    line,
                    Reading.quoted(word) + " is not a key " + (steps.isEmpty() ? "before the first step" : "of a step")
                            + ". Use " + String.join(", ", allowed) + ".");
        }
        Lesson.Key key = steps.isEmpty()
                ? null
                : Lesson.Key.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
        if (key != null && version == 1 && key.compareTo(Lesson.Key.ANSWER) > 0) {
            throw Reading.error(
                    line, "\"" + word + "\" needs the first line \"format: " + format + " " + VERSION + "\".");
        }
        List<Lesson.Entry> entries = key == null
                ? heading.computeIfAbsent(word, any -> new ArrayList<>())
                : steps.get(steps.size() - 1).fields().computeIfAbsent(key, any -> new ArrayList<>());
        if (!entries.isEmpty() && (key == null || !REPEATABLE.contains(key))) {
            throw Reading.error(
                    line,
                    "\"" + word + "\" was already given on line "
                            + entries.get(0).line() + ".");
        }
        return entries;
    }

    private static String word(Lesson.Key key) {
        return key.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The keys that a step must have, given those that it has. */
    private static List<Lesson.Key> needs(Lesson.Step step) {
        Set<Lesson.Key> given = step.fields().keySet();
        if (given.contains(Lesson.Key.TASK) || given.contains(Lesson.Key.GOAL)) {
            if (given.contains(Lesson.Key.ASK) || given.contains(Lesson.Key.CHOICE)) {
                throw Reading.error(
                        step.line(),
                        "the step " + Reading.quoted(step.title())
                                + " has both a task and a question. Give each a step.");
            }
            return List.of(
                    Lesson.Key.SCREEN,
                    Lesson.Key.SAY,
                    Lesson.Key.TASK,
                    Lesson.Key.GOAL,
                    Lesson.Key.THEN,
                    Lesson.Key.ANSWER);
        }
        boolean asks = Stream.of(
                        Lesson.Key.ASK,
                        Lesson.Key.CHOICE,
                        Lesson.Key.THEN,
                        Lesson.Key.THEN_SHOW,
                        Lesson.Key.THEN_POINT,
                        Lesson.Key.ANSWER)
                .anyMatch(given::contains);
        return asks
                ? List.of(Lesson.Key.SCREEN, Lesson.Key.SAY, Lesson.Key.ASK, Lesson.Key.ANSWER)
                : List.of(Lesson.Key.SCREEN, Lesson.Key.SAY);
    }

    public Lesson lesson() {
        if (!heading.containsKey("title") || steps.isEmpty()) {
            throw new InputException(
                    heading.isEmpty()
                            ? "The file is empty."
                            : "A lesson needs a title, and at least one step that starts with ==.");
        }
        for (Lesson.Step step : steps) {
            for (Lesson.Key needed : needs(step)) {
                if (step.text(needed).isEmpty()) {
                    throw Reading.error(
                            step.line(),
                            "the step " + Reading.quoted(step.title()) + " needs a line \"" + word(needed) + ": …\".");
                }
            }
        }
        Function<String, String> text = word -> heading.getOrDefault(word, List.of()).stream()
                .map(Lesson.Entry::text)
                .collect(joining());
        return new Lesson(text.apply("title"), text.apply("summary"), List.copyOf(steps));
    }
}
