package org.stiefelexplorer.ui.lessons;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.plot.Palette;
import org.stiefelexplorer.plot.Svg;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.internal.instance.CurrentInstance;
import org.stiefelexplorer.ui.maxcut.MaxCutModel;
import org.testfx.util.WaitForAsyncUtils;

/** A step that is recorded on a screen shows the same pictures and numbers in another window. */
class RecordingTest {
    @TempDir
    static Path folder;

    private static Driver author;

    /** What a screen shows: its numbers by name, and each plot drawn as SVG. */
    private record Sight(String screen, Map<String, Optional<String>> numbers, Map<String, String> plots) {}

    private final List<Sight> recorded = new ArrayList<>();

    @Test
    void everyScreenReplaysInAFreshWindow() throws IOException {
        Path file = folder.resolve("all.lesson");
        Path table = Files.writeString(folder.resolve("plants.csv"), table());
        Path frames = Files.writeString(folder.resolve("frames.csv"), "1,0,0,0,0,1,0,0\n0,0,1,0,0,0,0,1\n");
        try (Driver window = new Driver(folder.resolve("author"), 1500, 900)) {
            author = window;
            problem(table);
            relaxation();
            rounding();
            explore(frames);
            maxCut();
            compare();
            show("tight", "m = 2", "share = 0.3", "seed = 5", "x = -0.4 0.6", "element = 7", "tab = 2");
            add();
            show("tight", "form = orbit", "m = 5");
            add();
            show("guarantees", "bar = 2", "chance = 0.2");
            add();
            show("guarantees", "arrow = 0.9 0.8", "tab = 2");
            add();
            show("guarantees", "tab = 3");
            add();
            show("guarantees", "n = 7", "curves = all", "log = yes", "tab = 4");
            add();
            window.menu("save", file);
            assertThat(window.faults).isEmpty();
        }
        Files.delete(table);
        Files.delete(frames);
        assertThat(recorded.stream().map(Sight::screen).distinct()).hasSize(8);
        try (Driver student = new Driver(folder.resolve("student"), 1500, 900)) {
            student.menu("open-lesson", file);
            for (int index = 0; index < recorded.size(); index++) {
                Sight wanted = recorded.get(index);
                Sight seen = sight(student);
                String step = "step " + (index + 1) + " on " + wanted.screen;
                assertThat(Driver.get(() -> student.desk.notice().get()))
                        .as(step)
                        .isEmpty();
                assertThat(seen.screen).as(step).isEqualTo(wanted.screen);
                assertThat(seen.numbers).as(step).isEqualTo(wanted.numbers);
                assertThat(seen.plots.keySet()).as(step).isNotEmpty().isEqualTo(wanted.plots.keySet());
                assertThat(seen.plots.keySet().stream()
                                .filter(id -> !Objects.equals(seen.plots.get(id), wanted.plots.get(id))))
                        .as("plots that differ in " + step)
                        .isEmpty();
                assertThat(seen.plots.values()).as(step).anyMatch(svg -> svg.contains("<text"));
                assertThat(student.unsaved()).as(step).isEmpty();
                student.click("lesson-next");
            }
            assertThat(Driver.get(() -> student.desk.schemes().own())).isEmpty();
            assertThat(student.faults).isEmpty();
        }
    }

    private static String table() {
        Random random = new Random(1);
        return IntStream.range(0, 24)
                .mapToObj(row -> "kind " + "AB".charAt(row % 2) + ","
                        + random.doubles(4)
                                .mapToObj(value -> Double.toString(value * (1 + row % 2)))
                                .collect(joining(",")))
                .collect(joining("\n", "species,length,width,height,mass\n", "\n"));
    }

    private void problem(Path table) {
        show(
                "problem",
                "example = clouds-in-space",
                "entry = 1 1 9",
                "angle = 33",
                "try = 2",
                "camera = clouds: 0.5 0.2");
        add();
        show("problem", "example = aeroplane", "search = 3");
        add();
        author.menu("open", table);
        if (author.shows("import-dialog")) {
            author.keys(KeyCode.ENTER);
        }
        show("problem", "standardise = yes");
        show("problem", "variables = length, width, mass");
        show("problem", "across = 3");
        add();
    }

    private void relaxation() {
        show("relaxation", "direction = 71.5", "lines = yes", "solver-step = 3");
        show("relaxation", "zoom = shadow: 0.2 0.7 0.4 0.9");
        add();
        show("relaxation", "rows = 3", "turn = 40", "mirror = yes", "share = 0.25", "step = 5", "tab = 2");
        add();
    }

    private void rounding() {
        show("explore", "n = 4", "m = 2", "seed = 19", "samples = 40");
        show("one-rounding", "scheme = mine: power=2 look=3", "sample = 5", "step = 4");
        add();
        show("one-rounding", "example = two-in-space", "weights = 3.4 -1", "dropped = 12", "step = 5");
        add();
    }

    private void explore(Path frames) {
        show(
                "explore",
                "scheme = mine: power=2 look=3",
                "scheme = yours: steps=1 look=1",
                "keep = 1",
                "fit = yes",
                "values = yes",
                "log = yes",
                "factor = 1");
        add();
        Instance instance = author.exploreRun().instance();
        Driver.run(() -> {
            CurrentInstance current = author.desk.instances();
            Heuristic brought =
                    author.desk.schemes().adopt(Importer.frames("theirs", Source.of(frames), instance, note -> {}));
            current.configure(current.settings().withHeuristics(List.of(Scheme.RELAX_AND_PROJECT, brought)));
        });
        author.settle();
        add();
        show("explore", "schemes = uniform", "family = tight", "m = 3", "constructed = no", "tab = 2");
        add();
    }

    private void maxCut() {
        show(
                "max-cut",
                "family = cycle",
                "nodes = 7",
                "seed = 3",
                "draw = 9",
                "angle = 100",
                "flip = 2, 5",
                "light = 1, 2");
        show("max-cut", "shown-cut = optimum", "dropped = 30");
        add();
        show("max-cut", "sides-apart = yes", "frame = 4", "tab = 3");
        add();
        show("max-cut", "sides-apart = no");
        author.click("graph-enlarge");
        Callable<double[]> firstNode =
                () -> author.model(MaxCutModel.class).places().orElseThrow().row(0);
        double[] before = Driver.get(firstNode);
        author.drag(author.at("graph", before[0], before[1]), author.at("graph", 0, 0));
        assertThat(Driver.get(firstNode)).isNotEqualTo(before);
        add();
    }

    private void compare() {
        show(
                "compare",
                "schemes = relax-and-project",
                "scheme = mine: power=2 look=3",
                "n = 5",
                "m = 3",
                "m = 2",
                "vary = power",
                "values = 0.5, 2",
                "instances = 2",
                "samples = 10",
                "seed = 4",
                "focus = 0.5");
        add();
        show("compare", "example = against-rounding", "mode = instance", "samples = 20", "shade = no");
        add();
        show("compare", "against = mine: power=2 look=3", "n = 3", "m = 2", "rank = 2", "steps = 5", "seed = 2");
        add();
    }

    /** Goes to a screen, and changes what it shows. */
    private static void show(String id, String... settings) {
        author.menu(id);
        Screen screen = screen(author);
        Script ofView = ViewSettings.script(screen);
        Driver.run(() -> Stream.of(settings)
                .map(setting -> setting.split(" = ", 2))
                .forEach(sides -> (ofView.settingNames().contains(sides[0])
                                ? ofView
                                : screen.model().script())
                        .prepare(sides[0], sides[1])
                        .run()));
        author.settle();
    }

    private void add() {
        recorded.add(sight(author));
        author.menu("add-step");
        TextArea text = author.node("step-text", TextArea.class);
        Driver.run(() -> text.setText("Look."));
    }

    private static Screen screen(Driver window) {
        String id = window.screen();
        return window.screens().stream()
                .filter(screen -> screen.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Once no figure is gliding into place any more. */
    private static Sight sight(Driver window) {
        Screen screen = screen(window);
        Sight last = null;
        while (true) {
            window.settle();
            Sight now = Driver.get(() -> new Sight(
                    screen.id(),
                    screen.model().script().factNames().stream()
                            .collect(toMap(name -> name, screen.model().script()::fact)),
                    ViewSettings.shown(screen.view(), FigureCard.class)
                            .filter(card -> !card.getId().contains("time"))
                            .collect(toMap(
                                    Card::getId,
                                    card -> card.plot()
                                            .asDrawn()
                                            .map(figure -> Svg.of(
                                                    figure, card.plot().zoom().get(), Palette.LIGHT, 500, 400, 14))
                                            .orElse("")))));
            if (now.equals(last)) {
                return now;
            }
            last = now;
            WaitForAsyncUtils.sleep(120, TimeUnit.MILLISECONDS);
        }
    }
}
