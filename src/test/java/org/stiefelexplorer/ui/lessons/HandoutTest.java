package org.stiefelexplorer.ui.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stiefelexplorer.files.Assets;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.ui.Driver;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** The page is read back by an XML parser, which is stricter than any browser. */
class HandoutTest {
    private static final String MARKUP =
            "</p></title><script>alert(\"x\")</script><img src='x'> &lt; <svg <g clip-path=\"url(#";

    @TempDir
    Path folder;

    private Driver app;

    @BeforeEach
    void open() {
        app = new Driver(folder.resolve("preferences"), 1280, 720);
    }

    @AfterEach
    void close() {
        List<String> faults = List.copyOf(app.faults);
        app.close();
        assertThat(faults).isEmpty();
    }

    private static Document parse(Path file) throws Exception {
        String xml =
                Files.readString(file).replace("<!DOCTYPE html>", "").replaceAll("(<(?:meta|input) [^>]*)>", "$1/>");
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }

    private static List<String> texts(Document page, String path) throws Exception {
        NodeList found = (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, page, XPathConstants.NODESET);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> found.item(i).getTextContent())
                .toList();
    }

    @Test
    void textStaysTextAndTheAnswersAreFolded() throws Exception {
        String json = MARKUP.replace("\"", "\\\"");
        Path lesson = Files.writeString(
                folder.resolve("markup.lesson"), """
                format: stiefel-explorer-lesson 2
                title: @
                summary: @
                == @
                screen: problem
                set: instance = pair
                look: @
                point: cut-picture: at 0 0 -> @
                say:
                | @
                |   {{m}} is {m}
                formula: a < b \\text{"}
                ask: @
                choice: @
                choice: * right
                answer: @
                == Another picture
                screen: tight
                show: tight-histogram
                say: m is {m}.
                task: Raise it.
                goal: m = 6
                then: m = 6
                answer: The mean is {mean}.
                attach: pair
                | {"format": "stiefel-explorer-instance", "version": 2, "name": "%1$s", "n": 2, "m": 2, "kind": "graph",
                | "nodes": ["%1$s", "<b>"], "edges": [[1, 2, 1]]}
                """.replace("@", MARKUP).replace("%1$s", json));
        app.click("go-tight");
        app.type("m", 3);
        Path file = folder.resolve("handout.html");
        app.menu("export-handout");
        app.picks.addAll(List.of(lesson, file));
        app.click("choose-file");

        Document page = parse(file);
        assertThat(
                        texts(
                                page,
                                "//script | //img | //link | //@src | //@href | //@*[starts-with(name(), 'on')] | //details/@open"))
                .isEmpty();
        assertThat(texts(page, "//style").get(0)).doesNotContain("url(", "@import");
        assertThat(
                        texts(
                                page,
                                "/html/head/title | //h1 | //header/p | //section[1]//small | //section[1]/div[@class='ask']/p | //section[1]/details/p"))
                .hasSize(6)
                .containsOnly(MARKUP);
        assertThat(texts(page, "//h2")).containsExactly("1" + MARKUP, "2Another picture");
        assertThat(texts(page, "//div[@class='scene']/p")).containsExactly(MARKUP + "\n  {m} is 2", "m is 4.");
        assertThat(texts(page, "//div[@class='ask']//li")).containsExactly(MARKUP, "right");
        assertThat(texts(page, "//details//li")).containsExactly("right");
        assertThat(texts(page, "//svg//text")).contains(MARKUP);
        assertThat(texts(page, "//figure/p")).anyMatch(names -> names.contains("<b>"));
        assertThat(texts(page, "//div[@class='scene']/svg[path]/@aria-label")).containsExactly("a < b \\text{\"}");
        // (m + 2)/(3m), and only the second answer has a picture of its own.
        assertThat(texts(page, "//section[2]/details/p")).containsExactly("The mean is 0.44444.");
        assertThat(texts(page, "//section[1]/details//svg")).isEmpty();
        assertThat(texts(page, "//section[2]/details//svg")).hasSize(1);
        List<String> clips = texts(page, "//clipPath/@id");
        assertThat(clips).hasSizeGreaterThan(1).doesNotHaveDuplicates();
        assertThat(texts(page, "//@clip-path"))
                .isEqualTo(clips.stream().map(id -> "url(#" + id + ")").toList());

        assertThat(app.screen()).isEqualTo("tight");
        assertThat(app.text("m")).isEqualTo("3");
        app.menu("undo");
        assertThat(app.text("m")).isEqualTo("4");
    }

    @Test
    void aBuiltInLessonHasAPictureAndItsNumbersInEveryStep() throws Exception {
        Path file = folder.resolve("first.html");
        app.menu("export-handout");
        app.picks.add(file);
        app.click("choose-lesson-1");
        Lesson lesson = Lesson.read(Assets.source("lessons/" + Course.BUILT_IN.get(0) + ".lesson"));
        Document page = parse(file);
        assertThat(texts(page, "//section[div[@class='scene']//figure/svg]")).hasSameSizeAs(lesson.steps());
        assertThat(texts(page, "//section//p")).noneMatch(text -> text.contains("…") || text.contains("{"));
    }

    @Test
    void cancelLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("old.html"), "old");
        Path lesson = Files.writeString(
                folder.resolve("long.lesson"),
                "format: stiefel-explorer-lesson 2\ntitle: T\n== S\nscreen: compare\nset: against = relaxation\nset: steps = 1000000\nsay: x\n");
        app.menu("export-handout");
        app.picks.addAll(List.of(lesson, file));
        app.press("choose-file");
        app.until(
                () -> app.desk.jobs().stream().anyMatch(job -> job.getMessage().equals("step 1 of 1")));
        app.menu("cancel");
        assertThat(file).hasContent("old");
        assertThat(Driver.get(() -> app.desk.status().get())).contains("Did not finish");
    }
}
