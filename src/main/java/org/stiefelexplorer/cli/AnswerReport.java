package org.stiefelexplorer.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.internal.Answer;
import org.stiefelexplorer.experiment.internal.TableAnswer;
import org.stiefelexplorer.figures.internal.Goal;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.figures.internal.answer.Scatter;
import org.stiefelexplorer.figures.internal.answer.TableFigures;
import org.stiefelexplorer.files.JsonOutput;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Numbers;

/** The best point of a run, in the user's own names, as JSON and as text. */
final class AnswerReport {
    /** Beyond these the text gives a summary, and says where the rest is. */
    private static final int MOST_ROWS = 30;

    private static final int MOST_COLUMNS = 8;
    private static final int MOST_NAMES = 40;
    private static final String REST = "--out writes all of it to answer.csv.";

    private AnswerReport() {}

    static JsonOutput json(Answer answer, boolean matrices) {
        JsonOutput json = new JsonOutput().with("scheme", answer.scheme().id()).with("value", answer.value());
        if (matrices) {
            json.with("frame", answer.instance().isBinary() ? answer.frame().column(0) : answer.frame());
        }
        answer.table()
                .ifPresent(table -> json.with("variables", table.variables())
                        .with("groups", table.table().groups())
                        .with("variances", Vectors.generate(table.frame().columns(), table::variance))
                        .with("variancesAlone", Vectors.generate(table.frame().columns(), table::alone)));
        answer.sides().ifPresent(sides -> json.with("sides", sides));
        return json;
    }

    static void print(Answer answer, Output output) {
        ValueWords words = ValueWords.of(answer.instance());
        output.print("\nQuestion    " + Goal.sentence(answer.instance()));
        output.print("Answer      " + words.named(answer.value()) + ", from "
                + answer.scheme().id());
        Matrix frame = answer.frame();
        if (answer.table().isPresent()) {
            output.print("");
            print(answer.table().get(), output);
        } else if (answer.instance().isBinary()) {
            List<List<String>> sides = answer.sides()
                    .orElseGet(() -> Stream.of(1, -1)
                            .map(sign -> answer.side(sign).stream()
                                    .map(i -> Integer.toString(i + 1))
                                    .toList())
                            .toList());
            String noun = answer.instance().graph().isPresent() ? "Side" : "Sign";
            output.print(noun + " +1     " + listed(sides.get(0)));
            output.print(noun + " −1     " + listed(sides.get(1)));
            if (sides.stream().anyMatch(side -> side.size() > MOST_NAMES)) {
                output.print(REST);
            }
        } else if (frame.rows() <= MOST_COLUMNS) {
            output.print("");
            output.print(IntStream.range(0, frame.rows())
                    .mapToObj(i -> row(i == 0 ? "U" : "", frame, j -> Numbers.fixed(frame.get(i, j), 4)))
                    .toList());
        } else {
            output.print("Frame       " + frame.rows() + "×" + frame.columns() + "; " + REST);
        }
    }

    private static void print(TableAnswer table, Output output) {
        Matrix frame = table.frame();
        if (frame.rows() > MOST_ROWS || frame.columns() > MOST_COLUMNS) {
            for (int j = 0; j < Math.min(MOST_ROWS, frame.columns()); j++) {
                output.print(oneLine(table.direction(j) + " keeps " + TableFigures.variance(table.variance(j))
                        + (table.isGrouped() ? " of " + TableFigures.variance(table.alone(j)) : "") + " along "
                        + Scatter.recipe(table, j, 70)));
            }
            output.print(REST);
            return;
        }
        List<List<String>> rows = new ArrayList<>(List.of(row("Variable", frame, j -> oneLine(table.direction(j)))));
        IntStream.range(0, frame.rows())
                .forEach(i -> rows.add(
                        row(oneLine(table.variables().get(i)), frame, j -> Numbers.fixed(frame.get(i, j), 4))));
        rows.add(row("Variance kept", frame, j -> TableFigures.variance(table.variance(j))));
        rows.add(
                table.isGrouped()
                        ? row("Variance alone", frame, j -> TableFigures.variance(table.alone(j)))
                        : row("Share of all", frame, j -> TableFigures.percent(table.share(j))));
        output.print(rows);
    }

    private static List<String> row(String name, Matrix frame, IntFunction<String> cell) {
        return Stream.concat(
                        Stream.of(name), IntStream.range(0, frame.columns()).mapToObj(cell))
                .toList();
    }

    private static String listed(List<String> names) {
        return names.isEmpty()
                ? "none"
                : oneLine(String.join(", ", names.subList(0, Math.min(MOST_NAMES, names.size()))))
                        + (names.size() > MOST_NAMES
                                ? " and " + Numbers.count(names.size() - MOST_NAMES) + " more"
                                : "");
    }

    /** A name from a file may hold a line end or a terminal's escape code. */
    private static String oneLine(String name) {
        return name.replaceAll("\\p{Cc}", " ");
    }
}
