package org.stiefelexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.files.Exporter;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Projection;
import org.stiefelexplorer.rounding.Sampler;

/** The user's own schemes in commands and in saved experiments. */
class OwnSchemesTest {
    private static final String SOLVE = "solve --family low-rank --n 4 --m 3 --samples 6 --json";
    private static final String FRAMES = "--frames=theirs=" + Fixtures.path("frames/stack.npy");

    @TempDir
    Path folder;

    private record Blind(String id) implements Heuristic {
        @Override
        public Sampler prepare(Instance instance, Factors factors) {
            return draws -> Projection.of(instance.objective(), draws.gaussians(factors.dimension()));
        }
    }

    private static Run open(Path file) {
        return Importer.read(Source.of(file), Map.of(), note -> {}).run().orElseThrow();
    }

    private static List<String> keys(JsonNode result) {
        List<String> keys = new ArrayList<>();
        result.get("schemes").fieldNames().forEachRemaining(keys::add);
        return keys;
    }

    @Test
    void theyRunBesideTheBuiltInOnesUnderTheirNames() {
        JsonNode result = Terminal.line(
                        SOLVE + " --schemes uniform", "--scheme", "a b: steps=2", "--scheme", "c:", FRAMES)
                .json();
        assertThat(keys(result)).containsExactly("uniform", "a b", "c", "theirs");
        Instance instance = Fixtures.generated(Family.LOW_RANK, 4, 3, 1);
        assertThat(result.at("/schemes/theirs/meanValue").asDouble())
                .isCloseTo(
                        Fixtures.matrix("frames/vec-rows.csv").rowList().stream()
                                .mapToDouble(instance.objective()::value)
                                .average()
                                .orElseThrow(),
                        within(1e-9));
    }

    @Test
    void theBaselinesJoinAllAndNotTheDefault() {
        assertThat(keys(Terminal.line(SOLVE).json())).doesNotContain("greedy", "local-search");
        assertThat(keys(Terminal.line(SOLVE + " --schemes all").json())).contains("greedy", "local-search");
    }

    @Test
    void aSavedExperimentKeepsThemAndFlagsChangeOnlyWhatTheyName() {
        Terminal.line(SOLVE + " --schemes greedy", "--scheme", "mine: power=3", FRAMES, "--out", folder);
        assertThat(folder.resolve("best-mine.csv")).exists();
        Path saved = folder.resolve("experiment.json");
        assertThat(keys(Terminal.line("solve --json", saved).json())).containsExactly("greedy", "mine", "theirs");
        assertThat(keys(Terminal.line("solve --json --schemes theirs", saved).json()))
                .containsExactly("theirs");
        JsonNode changed = Terminal.line("solve --json", saved, "--scheme", "mine: steps=1")
                .json();
        assertThat(keys(changed)).containsExactlyInAnyOrder("greedy", "mine", "theirs");
        assertThat(changed.at("/schemes/mine/guarantee").isNumber()).isTrue();

        Run run = open(saved);
        List<String> command = new ArrayList<>(CommandText.solve(List.of(saved.toString()), run));
        command.add("--json");
        assertThat(keys(Terminal.run(command.toArray(String[]::new)).json()))
                .containsExactlyInAnyOrder("greedy", "mine", "theirs");
    }

    @Test
    void theSecondVersionOpensAndItsSchemesDrawWhatTheyDrew() {
        Run run = open(Fixtures.path("saved/experiment-2-schemes.json"));
        assertThat(run.heuristics())
                .extracting(Heuristic::id)
                .containsExactly("greedy", "local-search", "tilted", "blind", "theirs");
        Run again = Experiment.round(new Run(run.settings(), run.relaxation(), List.of()), Experiment.Listener.SILENT);
        for (Samples samples : run.results()) {
            assertThat(again.samples(samples.heuristic()).orElseThrow().ratios())
                    .containsExactly(samples.ratios(), within(1e-9));
        }
    }

    @Test
    void aProgramsOwnSchemeIsSavedAsItsFrames() {
        Run run = Experiment.run(
                Fixtures.generated(Family.LOW_RANK, 4, 3, 1), RunSettings.of(List.of(new Blind("code")), 4, 1));
        Exporter.experiment(run, Optional.empty(), folder.resolve("run.json"));
        Run opened = open(folder.resolve("run.json"));
        assertThat(opened.results().get(0).ratios())
                .isEqualTo(run.results().get(0).ratios());
        assertThat(opened.redraw(opened.heuristics().get(0), 3)).isEqualTo(run.redraw(new Blind("code"), 3));
    }

    @Test
    void whatCannotBeUsedIsNamedWithExitCodeTwo() throws IOException {
        Path damaged = Files.writeString(
                folder.resolve("damaged.json"),
                Files.readString(Fixtures.path("saved/experiment-2-schemes.json"))
                        .replace("power=3", "power=x"));
        Map.of(
                        Terminal.line(SOLVE, "--scheme", "mine: power=x"), "\"mine\", power must be",
                        Terminal.line(SOLVE, "--scheme", "theirs:", FRAMES), "Two schemes are named \"theirs\"",
                        Terminal.line(SOLVE, "--frames", "frames.npy"), "takes a name and a file",
                        Terminal.line(SOLVE, "--frames", "a=missing.npy"), "missing.npy",
                        Terminal.line("solve --family cycle --m 5 --schemes greedy"), "not offered",
                        Terminal.line("solve", damaged), "of the scheme \"tilted\" cannot be used")
                .forEach((done, message) -> {
                    assertThat(done.code()).isEqualTo(2);
                    assertThat(done.err()).contains(message);
                });
    }
}
