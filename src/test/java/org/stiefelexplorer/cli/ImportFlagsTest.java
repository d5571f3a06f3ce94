package org.stiefelexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.problem.Dataset;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.relaxation.Solver;

class ImportFlagsTest {
    private static void assertRepeats(List<String> arguments, Instance instance, Dataset changed) {
        Terminal done = Terminal.line(
                "solve --schemes none --json",
                CommandText.source(arguments, changed).toArray());
        assertThat(done.code()).as(done.err()).isZero();
        assertThat(done.json().at("/relaxation/upperBound").asDouble())
                .isCloseTo(Solver.solve(instance.withTable(changed)).upperBound(), withinPercentage(1e-6));
    }

    private static void assertRepeats(String name, Map<Option, String> options, List<Integer> ticked) {
        Path file = Fixtures.path(name);
        Instance instance = Importer.read(Source.of(file), options, note -> {}).instance();
        Dataset table = instance.table().orElseThrow().withTicked(ticked);
        Stream.of(false, true)
                .forEach(scale ->
                        assertRepeats(CommandText.source(file, options), instance, table.withStandardised(scale)));
    }

    @Test
    void theCopiedCommandFollowsATablesTicksAndScale() {
        assertRepeats("imports/with-year.csv", Map.of(Option.IGNORE, "year"), List.of(0, 2, 4));
        assertRepeats("imports/no-header.csv", Map.of(Option.GROUP, "none", Option.M, "2"), List.of(1, 2, 3));
        assertRepeats("saved/instance-2-table.json", Map.of(), List.of(1, 2));
        Sample iris = Sample.byFile("iris.csv");
        Dataset table = iris.open().table().orElseThrow();
        assertRepeats(
                CommandText.source(iris),
                iris.open(),
                table.withTicked(List.of(0, 1, 3)).withStandardised(true));
    }
}
