package org.stiefelexplorer.files;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.stiefelexplorer.files.internal.FileErrors;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.own.LessonParser;
import org.stiefelexplorer.files.internal.own.LessonWriter;
import org.stiefelexplorer.files.internal.text.DecodedText;
import org.stiefelexplorer.problem.InputException;

/**
 * A guided lesson, as its file gives it. Every line keeps its number, so that a mistake can be reported with its place.
 *
 * @param attachments the JSON of the instances that travel with it, by their names
 */
public record Lesson(String title, String summary, List<Step> steps, Map<String, Entry> attachments) {
    public Lesson(String title, String summary, List<Step> steps) {
        this(title, summary, steps, Map.of());
    }

    /** The text of a field, and the line where it starts. */
    public record Entry(String text, int line) {}

    /**
     * A step: a scene, a question about it or a task in it, and the answer.
     *
     * @param fields the entries under each key, in the order written
     */
    public record Step(String title, int line, Map<Key, List<Entry>> fields) {
        public List<Entry> all(Key key) {
            return fields.getOrDefault(key, List.of());
        }

        /** The text under a key, or nothing. */
        public String text(Key key) {
            return all(key).stream().map(Entry::text).findFirst().orElse("");
        }
    }

    /** What a line of a step can start with. docs/lessons.md explains each. */
    public enum Key {
        SCREEN,
        SET,
        SHOW,
        SAY,
        FORMULA,
        ASK,
        CHOICE,
        THEN,
        THEN_SHOW,
        ANSWER,
        // From here on, the keys came with version 2.
        TASK,
        GOAL,
        LOOK,
        POINT,
        THEN_POINT
    }

    private static final String FORMAT = LessonParser.FORMAT;

    /** Whether a source starts as a lesson does. */
    public static boolean isLesson(Source source) {
        try {
            return FileStart.of(source.bytes())
                    .text()
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .limit(1)
                    .anyMatch(line -> line.matches("format:\\s*" + FORMAT + ".*"));
        } catch (IOException | InputException unreadable) {
            return false;
        }
    }

    /** Reads the file's structure. What its settings and numbers mean is for the window to check. */
    public static Lesson read(Source source) {
        return read(source, new LessonParser(true));
    }

    /** Reads a lesson that may still lack texts or steps, to go on writing it. */
    public static Lesson readUnfinished(Source source) {
        return read(source, new LessonParser(false));
    }

    private static Lesson read(Source source, LessonParser parser) {
        try {
            new DecodedText(source.bytes()).forEachLine(parser);
            return parser.lesson();
        } catch (IOException failure) {
            throw new InputException(FileErrors.describe(failure), failure);
        }
    }

    /** The file's text, in the newest format. Reading it gives every text back as it is here. */
    public String fileText() {
        return LessonWriter.text(this);
    }
}
