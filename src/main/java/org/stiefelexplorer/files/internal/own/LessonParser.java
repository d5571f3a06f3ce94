package org.stiefelexplorer.files.internal.own;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.DecodedText;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

/**
 * Lines of "key: text", where "== Title" starts a step and an indented line continues the one before. From version 2,
 * lines that start with "|" give a text exactly, and "attach: name" starts the JSON of an instance.
 */
public final class LessonParser implements DecodedText.Lines {
    public static final String FORMAT = "stiefel-explorer-lesson";

    static final int VERSION = 2;
    static final String ATTACH = "attach";

    private static final int MOST_LINES = 5_000;
    private static final int LONGEST_TEXT = 5_000;

    /** A setting may list a side of the largest graph. */
    private static final int LONGEST_SETTING = 50_000;

    /** How many times the limits an unfinished lesson may reach, so that what was saved too long can be shortened. */
    private static final int LEEWAY = 100;

    private static final Set<Lesson.Key> REPEATABLE = EnumSet.of(
            Lesson.Key.SET,
            Lesson.Key.CHOICE,
            Lesson.Key.THEN,
            Lesson.Key.GOAL,
            Lesson.Key.POINT,
            Lesson.Key.THEN_POINT);

    /** A text whose lines are still coming, and where it goes when they end. */
    private static final class Open {
        private final StringBuilder text;
        private final int line;
        private final long longest;
        private final Consumer<Lesson.Entry> place;
        private boolean isExact;

        Open(String start, int line, long longest, Consumer<Lesson.Entry> place) {
            this.text = new StringBuilder();
            this.line = line;
            this.longest = longest;
            this.place = place;
            append(start);
        }

        void append(String more) {
            if (text.length() + more.length() > longest) {
                throw Reading.error(line, "the text is longer than the limit of " + longest + " characters.");
            }
            text.append(more);
        }
    }

    private final boolean finished;
    private final Map<String, List<Lesson.Entry>> heading = new HashMap<>();
    private final List<Lesson.Step> steps = new ArrayList<>();
    private final Map<String, Lesson.Entry> attachments = new LinkedHashMap<>();
    private @Nullable Open open;
    private boolean inTitle;
    private boolean inAttachments;
    private long attached;
    private int lines;
    private int version;

    /** A lesson that is not finished may lack texts and steps. */
    public LessonParser(boolean finished) {
        this.finished = finished;
    }

    private int limit(int usual) {
        return finished ? usual : LEEWAY * usual;
    }

    @Override
    public boolean accept(int number, String line) {
        Work.checkpoint();
        if (version > 1 && line.startsWith("|")) {
            exactLine(number, line.substring(line.startsWith("| ") ? 2 : 1));
            return true;
        }
        Limits.requireAtMost("the number of lines", ++lines, limit(MOST_LINES));
        if (line.isBlank() || line.startsWith("#")) {
            return true;
        }
        if (heading.isEmpty()) {
            requireFormat(number, line);
        }
        if (line.startsWith("==")) {
            close();
            inTitle = true;
            inAttachments = false;
            open = new Open(
                    line.substring(2).strip(),
                    number,
                    limit(LONGEST_TEXT),
                    title -> steps.add(new Lesson.Step(title.text(), number, new EnumMap<>(Lesson.Key.class))));
        } else if (Character.isWhitespace(line.charAt(0)) && open != null && !inTitle && !inAttachments) {
            open.append((open.text.isEmpty() ? "" : " ") + line.strip());
        } else if (line.contains(":")) {
            close();
            begin(
                    line.substring(0, line.indexOf(':')).strip(),
                    line.substring(line.indexOf(':') + 1).strip(),
                    number);
        } else {
            throw Reading.error(
                    number,
                    "a line should read \"key: text\", or start a step with ==. Indent it to continue the line above.");
        }
        return true;
    }

    private void exactLine(int number, String text) {
        if (open == null || !(open.isExact || open.text.isEmpty())) {
            throw Reading.error(number, "lines that start with | stand under a key that has nothing after its colon.");
        }
        if (inAttachments) {
            attached += text.length() + 1;
            Attachment.requireSize(attached);
        }
        open.append(open.isExact ? "\n" + text : text);
        open.isExact = true;
    }

    private void begin(String word, String text, int line) {
        if (word.equals(ATTACH) && version > 1) {
            if (!text.matches("[\\w-]{1,80}") || attachments.containsKey(text)) {
                throw Reading.error(
                        line, "an attached instance needs a name of its own, of letters, digits and hyphens.");
            }
            inAttachments = true;
            open = new Open("", line, Long.MAX_VALUE, json -> attachments.put(text, json));
        } else if (inAttachments) {
            throw Reading.error(line, "an attached instance's lines start with |.");
        } else {
            boolean isSetting = word.equals("set") || word.equals("then");
            open = new Open(text, line, limit(isSetting ? LONGEST_SETTING : LONGEST_TEXT), entriesFor(word, line)::add);
        }
    }

    private void close() {
        if (open != null) {
            open.place.accept(new Lesson.Entry(open.text.toString(), open.line));
        }
        open = null;
        inTitle = false;
    }

    private void requireFormat(int number, String line) {
        Matcher matcher = Pattern.compile("format:\\s*" + FORMAT + "\\s+([1-9]\\d{0,5})\\s*")
                .matcher(line);
        if (!matcher.matches()) {
            throw Reading.error(number, "a lesson starts with the line \"format: " + FORMAT + " " + VERSION + "\".");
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
                    line, "\"" + word + "\" needs the first line \"format: " + FORMAT + " " + VERSION + "\".");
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

    static String word(Lesson.Key key) {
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
        close();
        if (finished ? !heading.containsKey("title") || steps.isEmpty() : heading.isEmpty()) {
            throw new InputException(
                    heading.isEmpty()
                            ? "The file is empty."
                            : "A lesson needs a title, and at least one step that starts with ==.");
        }
        for (Lesson.Step step : steps) {
            if (version == 1) {
                LessonText.KEYS.forEach(
                        key -> step.fields().computeIfPresent(key, LessonParser::withBracesOfVersionOne));
            }
            for (Lesson.Key needed : needs(step)) {
                if (finished && step.text(needed).isEmpty()) {
                    throw Reading.error(
                            step.line(),
                            "the step " + Reading.quoted(step.title()) + " needs a line \"" + word(needed) + ": …\".");
                }
            }
        }
        Function<String, String> text = word -> heading.getOrDefault(word, List.of()).stream()
                .map(Lesson.Entry::text)
                .collect(joining());
        return new Lesson(
                text.apply("title"),
                text.apply("summary"),
                List.copyOf(steps),
                Collections.unmodifiableMap(attachments));
    }

    private static List<Lesson.Entry> withBracesOfVersionOne(Lesson.Key key, List<Lesson.Entry> entries) {
        return entries.stream()
                .map(entry -> new Lesson.Entry(LessonText.ofVersionOne(entry.text()), entry.line()))
                .toList();
    }
}
