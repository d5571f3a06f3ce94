package org.stiefelexplorer.files.internal.own;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stiefelexplorer.files.Reader.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stiefelexplorer.Awkward;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.RoundingSteps;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.figures.RatioFigures;
import org.stiefelexplorer.figures.SpectrumFigures;
import org.stiefelexplorer.files.Csv;
import org.stiefelexplorer.files.Exporter;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.plot.Svg;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.relaxation.Solver;
import org.stiefelexplorer.relaxation.SolverSettings;
import org.stiefelexplorer.rounding.Scheme;

class OwnFilesTest {
    @TempDir
    Path folder;

    private static Opened open(Path file) {
        return Importer.read(Source.of(file), Map.of(), note -> {});
    }

    private static List<Object> numbers(Run run) {
        Relaxation relaxation = run.relaxation();
        return List.of(
                run.settings(),
                relaxation.status(),
                relaxation.upperBound(),
                relaxation.lowerBound(),
                relaxation.history(),
                relaxation.seconds(),
                Svg.of(RatioFigures.histograms(run, false)),
                Svg.of(SpectrumFigures.ofW(relaxation, true, 0)),
                Csv.tabbed(RatioFigures.summary(run)),
                Csv.tabbed(RatioFigures.samples(run)));
    }

    @Test
    void whatWeWriteWeReadBackExactly() {
        for (int seed = 0; seed < 3 * Awkward.KINDS.size(); seed++) {
            Instance instance = Awkward.instance(seed, 4).named("a \"name\"\n, é", "why");
            for (String ending : instance.objective().dimension() > 200
                    ? List.of("json")
                    : List.of("json", "csv", "npy", "mat", "mtx")) {
                Path file = folder.resolve("instance." + ending);
                Exporter.instance(instance, file, false);
                String flags = ending.matches("json|mat")
                        ? ""
                        : instance.graph().isPresent()
                                ? "--as graph --layout adjacency"
                                : instance.isBinary() ? "--as binary" : "--m " + instance.m();
                Instance back = read(Source.of(file), flags);
                assertThat(back.m()).isEqualTo(instance.m());
                if (instance.graph().isPresent()) {
                    assertThat(back.graph().orElseThrow().edges())
                            .containsExactlyInAnyOrderElementsOf(
                                    instance.graph().get().edges());
                } else if (ending.equals("json")) {
                    double[] probe =
                            new Draws(seed).gaussians(instance.objective().dimension());
                    assertThat(back.objective().value(probe))
                            .isEqualTo(instance.objective().value(probe));
                    assertThat(List.of(back.name(), back.description())).containsExactly(instance.name(), "why");
                } else {
                    assertThat(back.objective()
                                    .toMatrix()
                                    .plus(-1, instance.objective().toMatrix())
                                    .maxAbs())
                            .as(ending + " " + seed)
                            .isZero();
                }
            }
        }
    }

    @Test
    void anExperimentReopensToTheSamePicturesWithoutSolving() {
        Stream<Instance> generated = Stream.of(Family.values()).map(family -> Fixtures.generated(family, 5, 4, 2));
        for (Instance instance : Stream.concat(
                        generated,
                        IntStream.range(0, 2 * Awkward.KINDS.size()).mapToObj(seed -> Awkward.instance(seed, 4)))
                .toList()) {
            Run run = Experiment.run(instance, new RunSettings(List.of(Scheme.values()), 5, Long.MAX_VALUE - 1));
            Exporter.experiment(run, Optional.empty(), folder.resolve("run.json"));
            Run back = open(folder.resolve("run.json")).run().orElseThrow();
            assertThat(numbers(back)).as(instance.name()).isEqualTo(numbers(run));
            assertThat(back.instance().recipe()).isEqualTo(instance.recipe());
        }
    }

    @Test
    void aRunThatWasStoppedReopensAsStopped() {
        for (Family family : Family.values()) {
            RunSettings settings =
                    new RunSettings(List.of(Scheme.UNIFORM), 2, 1, new SolverSettings(1e-6, 1e-9), false, 0);
            Run run = Experiment.run(Fixtures.generated(family, 6, 5, 2), settings);
            Exporter.experiment(run, Optional.empty(), folder.resolve("run.json"));
            assertThat(numbers(open(folder.resolve("run.json")).run().orElseThrow()))
                    .isEqualTo(numbers(run));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "factor, 3, 2, 35.977377",
        "matrix, 2, 2, 5.3083247",
        "blocks, 4, 3, 0.934287",
        "binary, 12, 12, 58.8715",
        "graph, 8, 8, 11.7437",
        "tight, 6, 3, 1"
    })
    void filesOfVersionOneOpenWhole(String kind, int n, int m, double bound) {
        Instance instance =
                open(Fixtures.path("saved/instance-1-" + kind + ".json")).instance();
        assertThat(List.of(instance.n(), instance.m())).containsExactly(n, m);
        assertThat(Solver.solve(instance).upperBound()).isCloseTo(bound, withinPercentage(0.01));
        Run run = open(Fixtures.path("saved/experiment-1-" + kind + ".json"))
                .run()
                .orElseThrow();
        assertThat(run.relaxation().upperBound()).isCloseTo(bound, withinPercentage(0.01));
        assertThat(run.progress()).isEqualTo(1);
        assertThat(RoundingSteps.of(run, Scheme.RELAX_AND_PROJECT, 2).ratio())
                .isCloseTo(run.results().get(0).ratio(2), within(1e-9));
    }

    @Test
    void aLessonOfVersionOneOpensWhole() {
        Lesson lesson = Lesson.read(Source.of(Fixtures.path("saved/lesson-1.lesson")));
        assertThat(lesson.steps().get(0).fields())
                .containsOnlyKeys(EnumSet.range(Lesson.Key.SCREEN, Lesson.Key.ANSWER));
        assertThat(lesson.steps().get(0).text(Lesson.Key.SAY)).isEqualTo("The bound is {bound}, on two lines.");
    }

    @Test
    void aNewerVersionAndAnAlteredResultAreRefused() throws IOException {
        String saved = Files.readString(Fixtures.path("saved/experiment-1-matrix.json"));
        assertThatThrownBy(() -> read(saved.replace("\"version\": 1", "\"version\": 3"), ""))
                .hasMessageContaining("newer Stiefel Explorer");
        assertThatThrownBy(() -> read(saved.replaceFirst("(\"lambda\": \\[\\s*\\[)[^,]*", "$1-50"), ""))
                .hasMessageContaining("upper bound does not hold");
        assertThatThrownBy(() -> read(saved.replaceFirst("(\"ratios\": \\[)[^,]*", "$11.5"), ""))
                .hasMessageContaining("best of the stored ratios");
    }

    @Test
    void aRecipeIsForgottenOnceTheNumbersAreEdited() throws IOException {
        String saved = Files.readString(Fixtures.path("saved/instance-1-factor.json"));
        assertThat(read(saved, "").recipe()).isPresent();
        assertThat(read(saved.replaceFirst("(\"factor\": \\[\\s*\\[)[^,]*", "$17"), "")
                        .recipe())
                .isEmpty();
    }
}
