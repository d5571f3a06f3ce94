package org.stiefelexplorer.files.internal.own;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stiefelexplorer.files.Lesson;

/** The text of a step, in which {name} is a number of the screen, and doubled braces are plain ones. */
public final class LessonText {
    /** The keys whose texts can quote numbers. */
    public static final List<Lesson.Key> KEYS = List.of(
            Lesson.Key.SAY, Lesson.Key.ASK, Lesson.Key.CHOICE, Lesson.Key.TASK, Lesson.Key.LOOK, Lesson.Key.ANSWER);

    private static final Pattern BRACES = Pattern.compile("\\{\\{|}}|\\{([^{}]*)}");
    private static final Pattern OLD_BRACES = Pattern.compile("\\{[^{}]*}|([{}])");

    private LessonText() {}

    /** The names of the numbers that a text quotes. */
    public static List<String> names(String text) {
        return BRACES.matcher(text)
                .results()
                .map(match -> match.group(1))
                .filter(Objects::nonNull)
                .toList();
    }

    /** The text as it is read, with each name replaced. */
    public static String filled(String text, UnaryOperator<String> number) {
        return BRACES.matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1) == null ? match.group().substring(1) : number.apply(match.group(1))));
    }

    /** What is read as exactly this text. */
    public static String plain(String text) {
        return text.replace("{", "{{").replace("}", "}}");
    }

    /** In version 1, every brace that is not around a name stands for itself. */
    static String ofVersionOne(String text) {
        return !text.contains("{{") && !text.contains("}}")
                ? text
                : OLD_BRACES.matcher(text).replaceAll(match -> match.group(1) == null ? "$0" : "$0$0");
    }
}
