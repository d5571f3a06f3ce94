package org.stiefelexplorer.files.internal.own;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.problem.InputException;

class LessonWriterTest {
    private static final List<String> PIECES = List.of(
            " ",
            "\t",
            "\n",
            "|",
            "| ",
            "==",
            "#",
            "say:",
            "attach: a",
            "{",
            "}",
            "*",
            "x",
            "é",
            "😀",
            "\u2003",
            "\u2028",
            "\\",
            "\"");

    private static Lesson read(String text) {
        return Lesson.read(Source.ofText("test", text));
    }

    @Test
    void anyTextComesBackAsItWas() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            String text = random.ints(1 + trial % 7, 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(joining());
            List<Lesson.Entry> entry = List.of(new Lesson.Entry(LessonText.plain(text), 0));
            Lesson.Step step = new Lesson.Step(text, 0, Map.of(Lesson.Key.SCREEN, entry, Lesson.Key.SAY, entry));
            Lesson again = read(new Lesson(text, text, List.of(step, step)).fileText());
            assertThat(again.steps()).hasSize(2);
            Lesson.Step last = again.steps().get(1);
            assertThat(List.of(
                            again.title(),
                            again.summary(),
                            last.title(),
                            LessonText.filled(last.text(Lesson.Key.SAY), name -> "a number")))
                    .containsOnly(text);
        }
    }

    @Test
    void doubledBracesArePlainOnlyFromVersionTwo() {
        String rest = "\ntitle: T\n== S\nscreen: tight\nsay: {{m}} a}} {{{m}}}";
        assertThat(Stream.of(1, 2)
                        .map(version -> LessonText.filled(
                                read("format: stiefel-explorer-lesson " + version + rest)
                                        .steps()
                                        .get(0)
                                        .text(Lesson.Key.SAY),
                                name -> "4")))
                .containsExactly("{4} a}} {{4}}", "{m} a} {4}");
    }

    @Test
    void exactLinesNeedAKeyOfTheirOwn() {
        assertThatThrownBy(() -> read("format: stiefel-explorer-lesson 2\ntitle: T\n| more"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("Line 3: lines that start with |");
    }
}
