package org.stiefelexplorer.ui.lessons;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stiefelexplorer.files.Assets;
import org.stiefelexplorer.files.Lesson;

/** A played lesson as one web page, with no script and nothing from outside. Every text in it is escaped. */
final class Handout {
    /** Only markup can match these, since a text's "<" is escaped. */
    private static final Pattern CLIPS = Pattern.compile("<svg |<clipPath id=\"|<g clip-path=\"url\\(#");

    private Handout() {}

    static String html(Lesson lesson, List<Backstage.Page> pages) {
        StringBuilder out = new StringBuilder("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                """);
        out.append(element("title", lesson.title()))
                .append("\n<style>\n")
                .append(Assets.text("styles/handout.css"))
                .append("</style>\n</head>\n<body>\n<header>")
                .append(element("h1", lesson.title()))
                .append(element("p", lesson.summary()));
        if (pages.stream().anyMatch(page -> page.answer().isPresent())) {
            out.append("<label><input type=\"checkbox\" id=\"all\"> Show all answers, also in print</label>");
        }
        out.append("</header>\n");
        for (int index = 0; index < pages.size(); index++) {
            out.append(section(index + 1, pages.get(index)));
        }
        return withOwnClips(out.append(
                        "<footer>Made with Stiefel Explorer, which computed the figures.</footer>\n</body>\n</html>\n")
                .toString());
    }

    private static String section(int number, Backstage.Page page) {
        Wording words = page.scene().words();
        String picture = picture(page.scene());
        String look = words.text(Lesson.Key.LOOK);
        StringBuilder out = new StringBuilder("<section>\n<div class=\"scene\">")
                .append("<h2><span>" + number + "</span>" + escaped(page.step().title()) + "</h2>\n")
                .append(element("p", words.text(Lesson.Key.SAY)))
                .append(page.formula())
                .append(picture)
                .append(element("small", look.isEmpty() ? page.scene().headline() : look))
                .append("</div>\n");
        page.answer().ifPresent(answer -> {
            boolean isTask = !page.step().all(Lesson.Key.TASK).isEmpty();
            List<String> choices = words.all(Lesson.Key.CHOICE);
            String after = picture(answer);
            out.append("<div class=\"ask\"><h3>" + (isTask ? "Task, in Stiefel Explorer" : "Question") + "</h3>")
                    .append(element("p", words.text(isTask ? Lesson.Key.TASK : Lesson.Key.ASK)))
                    .append(choices.isEmpty() ? "" : choices(choices, choice -> true, "<ol>"))
                    .append("</div>\n<details><summary>Answer</summary>")
                    .append(
                            choices.stream().anyMatch(Handout::isRight)
                                    ? choices(choices, Handout::isRight, "<ol class=\"right\">")
                                    : "")
                    .append(element("p", answer.words().text(Lesson.Key.ANSWER)))
                    .append(after.equals(picture) ? "" : after)
                    .append("</details>\n");
        });
        return out.append("</section>\n").toString();
    }

    private static String picture(Backstage.Moment moment) {
        return "\n<div class=\"picture\">" + moment.picture().get() + "</div>\n";
    }

    private static boolean isRight(String choice) {
        return choice.startsWith("*");
    }

    private static String choices(List<String> all, Predicate<String> wanted, String start) {
        return IntStream.range(0, all.size())
                .filter(index -> wanted.test(all.get(index)))
                .mapToObj(index -> "<li value=\"" + (index + 1) + "\">"
                        + escaped(all.get(index)
                                .substring(isRight(all.get(index)) ? 1 : 0)
                                .strip()) + "</li>")
                .collect(joining("", start, "</ol>"));
    }

    /** Each figure numbers its clipping paths from 0, and in one page their ids must differ. */
    private static String withOwnClips(String html) {
        AtomicInteger figure = new AtomicInteger();
        return CLIPS.matcher(html).replaceAll(match -> {
            if (match.group().startsWith("<svg")) {
                figure.incrementAndGet();
                return "$0";
            }
            return "$0f" + figure.get() + "-";
        });
    }

    /** Nothing for an empty text. */
    static String element(String tag, String text) {
        return text.isEmpty() ? "" : "<" + tag + ">" + escaped(text) + "</" + tag + ">";
    }

    /** For an element's content, and for an attribute in double quotes. */
    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\x00-\\x08\\p{Cs}]", "\uFFFD");
    }
}
