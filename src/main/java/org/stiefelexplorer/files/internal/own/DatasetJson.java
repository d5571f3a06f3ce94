package org.stiefelexplorer.files.internal.own;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.stiefelexplorer.files.JsonOutput;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.BlockObjective;
import org.stiefelexplorer.problem.Dataset;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;

/** The table behind an instance, as the field "table". docs/files.md describes it. */
final class DatasetJson {
    private DatasetJson() {}

    static JsonOutput write(Dataset table) {
        List<Dataset.Observation> rows = table.rows();
        JsonOutput json = new JsonOutput()
                .with("columns", table.columns())
                .with("ticked", table.ticked().stream().mapToDouble(j -> j + 1).toArray())
                .with("standardised", table.isStandardised());
        if (table.isGrouped()) {
            json.with("groups", table.groups())
                    .with(
                            "groupOfRow",
                            rows.stream().mapToDouble(row -> row.group() + 1).toArray());
        }
        if (rows.stream().anyMatch(row -> !row.label().isEmpty())) {
            json.with("labels", rows.stream().map(Dataset.Observation::label).toList());
        }
        return json.with("rows", rows.stream().map(Dataset.Observation::values).toList());
    }

    /** The instance with its table, unless one of the two has been changed since the table gave the blocks. */
    static Instance attach(JsonValue json, Instance instance, Reading reading) {
        Dataset table = read(json, instance.m());
        if (table.ticked().size() == instance.n() && gives(table, instance.objective())) {
            return instance.remembering(table);
        }
        reading.note("The file's table does not give its blocks. The blocks were used, and the table was left out.");
        return instance;
    }

    private static boolean gives(Dataset table, Objective stored) {
        List<Objective> blocks = table.objective().blocks();
        return stored instanceof BlockObjective
                && IntStream.range(0, blocks.size()).allMatch(j -> {
                    Matrix block = blocks.get(j).toMatrix();
                    return block.plus(-1, stored.diagonalBlock(j).toMatrix()).maxAbs() <= 1e-10 * block.maxAbs();
                });
    }

    private static Dataset read(JsonValue json, int m) {
        List<String> columns = json.get("columns").texts();
        List<JsonValue> rows = json.get("rows").items();
        List<String> labels =
                json.find("labels").map(JsonValue::texts).orElseGet(() -> Collections.nCopies(rows.size(), ""));
        List<Integer> groupOfRow = json.find("groups")
                .map(groups -> places(json.get("groupOfRow")))
                .orElseGet(() -> Collections.nCopies(rows.size(), 0));
        if (labels.size() != rows.size() || groupOfRow.size() != rows.size()) {
            throw json.error("should have as many labels, and groups of rows, as rows.");
        }
        return new Dataset(
                columns,
                json.find("groups").map(JsonValue::texts).orElse(List.of()),
                IntStream.range(0, rows.size())
                        .mapToObj(i -> new Dataset.Observation(
                                labels.get(i), groupOfRow.get(i), rows.get(i).numbersOrGaps(columns.size())))
                        .toList(),
                places(json.get("ticked")),
                json.get("standardised").flag(),
                m);
    }

    private static List<Integer> places(JsonValue json) {
        double[] numbers = json.numbers();
        if (Arrays.stream(numbers).anyMatch(number -> number != Math.rint(number) || number < 1)) {
            throw json.error("should hold whole numbers from 1.");
        }
        return Arrays.stream(numbers).mapToObj(number -> (int) number - 1).toList();
    }
}
