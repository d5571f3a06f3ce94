package org.stiefelexplorer.files.internal.own;

import java.util.List;
import java.util.regex.Pattern;
import org.stiefelexplorer.files.Lesson;

/** Writes what {@link LessonParser} reads. A text that a plain line would change goes on lines that start with "|". */
public final class LessonWriter {
    /** The order in which a person would tell a step. */
    private static final List<Lesson.Key> ORDER = List.of(
            Lesson.Key.SCREEN,
            Lesson.Key.SET,
            Lesson.Key.SHOW,
            Lesson.Key.POINT,
            Lesson.Key.LOOK,
            Lesson.Key.SAY,
            Lesson.Key.FORMULA,
            Lesson.Key.ASK,
            Lesson.Key.CHOICE,
            Lesson.Key.TASK,
            Lesson.Key.GOAL,
            Lesson.Key.THEN,
            Lesson.Key.THEN_SHOW,
            Lesson.Key.THEN_POINT,
            Lesson.Key.ANSWER);

    /** What would make the file binary, end a line, or have no UTF-8. */
    private static final Pattern NOT_TEXT = Pattern.compile("[\\x00-\\x08\\x1A\\p{Cs}]");

    private final StringBuilder out = new StringBuilder();

    private LessonWriter() {}

    public static String text(Lesson lesson) {
        LessonWriter writer = new LessonWriter();
        writer.entry("format:", LessonParser.FORMAT + " " + LessonParser.VERSION);
        writer.entry("title:", lesson.title());
        if (!lesson.summary().isEmpty()) {
            writer.entry("summary:", lesson.summary());
        }
        for (Lesson.Step step : lesson.steps()) {
            writer.entry("\n==", step.title());
            ORDER.forEach(key ->
                    step.all(key).forEach(entry -> writer.entry(LessonParser.word(key) + ":", entry.text())));
        }
        lesson.attachments().forEach((name, json) -> {
            writer.entry("\n" + LessonParser.ATTACH + ":", name);
            writer.exactly(json.text());
        });
        return writer.out.toString();
    }

    private void entry(String start, String given) {
        String text = NOT_TEXT.matcher(given).replaceAll("\uFFFD").replaceAll("\r\n?", "\n");
        boolean isPlain = text.equals(text.strip()) && !text.contains("\n");
        out.append(start).append(isPlain && !text.isEmpty() ? " " + text : "").append('\n');
        if (!isPlain) {
            exactly(text);
        }
    }

    private void exactly(String text) {
        for (String line : text.split("\n", -1)) {
            out.append(line.isEmpty() ? "|" : "| ").append(line).append('\n');
        }
    }
}
