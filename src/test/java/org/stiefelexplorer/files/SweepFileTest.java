package org.stiefelexplorer.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.cli.Terminal;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.experiment.Varied;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.OutsideFrames;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.rounding.SchemeRecipe;

class SweepFileTest {
    private static final Path RELEASED = Fixtures.path("saved/sweep-1.json");
    private static final BuiltScheme MINE = new BuiltScheme("Zoë's own", SchemeRecipe.parse("power=2.5"), 3);
    private static final RunSettings RUN = RunSettings.of(List.of(Scheme.DEFLATION, MINE), 12, -3);

    private static SweepFile reopened(SweepFile saved, Path folder) {
        Path file = folder.resolve("sweep.json");
        saved.write(file);
        assertThat(SweepFile.isSweep(Source.of(file))).isTrue();
        return SweepFile.read(Source.of(file));
    }

    @ParameterizedTest
    @EnumSource(Varied.class)
    void aSweepReopensWholeAtEveryStage(Varied varied, @TempDir Path folder) {
        SweepSettings settings = new SweepSettings(
                Family.LOW_RANK, 5, List.of(3), 2, 4, RUN, varied, List.of(3.0, 5.0), Optional.empty());
        List<Sweep> stages = new ArrayList<>(List.of(new Sweep(settings, List.of())));
        Sweep whole = Sweep.run(settings, stages::add);
        assertThat(stages).hasSize(5);
        for (Sweep stage : stages) {
            SweepFile saved = new SweepFile(stage, List.of(whole));
            assertThat(reopened(saved, folder)).isEqualTo(saved);
        }
    }

    @Test
    void aSweepCarriesItsInstanceAndItsFramesFromOutside(@TempDir Path folder) {
        Instance instance = Sample.byFile("rank-two.csv").open();
        OutsideFrames theirs =
                OutsideFrames.of("theirs", instance, List.of(Matrix.identity(3).columnRange(0, 2)));
        Sweep sweep = Sweep.run(
                SweepSettings.on(instance, Varied.STEPS, List.of(0.0, 2.0), RUN.withHeuristics(List.of(MINE, theirs))),
                soFar -> {});
        Sweep read = reopened(new SweepFile(sweep), folder).sweep();
        assertThat(read.points()).isEqualTo(sweep.points());
        assertThat(read.isComplete()).isTrue();
        assertThat(read.settings().given().orElseThrow().objective().toMatrix())
                .isEqualTo(instance.objective().toMatrix());
        assertThat(Terminal.line("solve --json", folder.resolve("sweep.json"))
                        .json()
                        .at("/instance/name")
                        .asText())
                .isEqualTo(instance.name());
    }

    @Test
    void anUnfinishedSweepOfVersionOneOpensAndGoesOnWithoutRedoingAnything(@TempDir Path folder) {
        SweepFile saved = SweepFile.read(Source.of(RELEASED));
        assertThat(saved.sweep().finished()).isEqualTo(3);
        assertThat(saved.pins()).singleElement().matches(Sweep::isComplete);
        Path file = folder.resolve("whole.json");
        assertThat(Terminal.line("sweep", RELEASED, "--save", file).code()).isZero();
        Sweep whole = SweepFile.read(Source.of(file)).sweep();
        assertThat(whole.isComplete()).isTrue();
        assertThat(whole.points()).hasSize(4).startsWith(saved.sweep().points().toArray(Sweep.Point[]::new));
        Sweep again = Sweep.run(whole.settings(), soFar -> {});
        for (Heuristic scheme : whole.heuristics()) {
            assertThat(whole.points().get(2).score(scheme).meanRatio())
                    .isCloseTo(again.points().get(2).score(scheme).meanRatio(), within(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"version\": 1 | \"version\": 2 | newer Stiefel Explorer",
                "\"value\": 5 | \"value\": 7 | not one of the sweep's",
                "\"seed\": 2 | \"seed\": 1 | twice",
                "\"scheme\": \"mine\" | \"scheme\": \"yours\" | not one of the sweep's schemes",
                "\"bestRatio\": 0 | \"bestRatio\": 2 | no run can give",
                "\"samples\": 10 | \"samples\": 50 | bestOf",
                "\"optimal\" | \"stalled\" | cannot be right",
                "\"vary\": \"n\" | \"vary\": \"x\" | cannot vary",
                "\"points\" | \"dots\" | no field \"points\""
            })
    void aDamagedFileIsRefusedWithItsCause(String right, String wrong, String cause) throws IOException {
        String text = Files.readString(RELEASED);
        assertThat(text).contains(right);
        assertThatThrownBy(() -> SweepFile.read(Source.ofText("damaged.json", text.replace(right, wrong))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("damaged.json", cause);
    }

    @Test
    void solveSaysWhatOpensASweep() {
        assertThat(Terminal.line("solve", RELEASED).err()).contains("the command sweep");
    }
}
