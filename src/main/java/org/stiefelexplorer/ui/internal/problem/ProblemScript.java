package org.stiefelexplorer.ui.internal.problem;

import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.internal.TableAnswer;
import org.stiefelexplorer.figures.internal.Goal;
import org.stiefelexplorer.figures.internal.answer.Entries;
import org.stiefelexplorer.figures.internal.answer.TableFigures;
import org.stiefelexplorer.figures.internal.frame.Turns;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Dataset;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.StatedProblem;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.Script;

/** What lessons can set and quote on the Problem screen. */
final class ProblemScript {
    /** Lessons can quote the first so many directions of a table. */
    private static final int QUOTED_DIRECTIONS = 6;

    private ProblemScript() {}

    static void declare(ProblemModel model, Script script) {
        Map<String, PageKind> pages = Stream.of(PageKind.values()).collect(toMap(PageKind::id, kind -> kind));
        script.setting("page", id -> Script.oneOf("page", id, pages), model::open);
        script.flag("matrix", model.asMatrix()::set);
        Supplier<Optional<Study>> study = model.study()::get;
        script.fact("question", study, known -> Goal.sentence(known.instance()));
        script.fact("n", study, known -> Numbers.count(known.instance().stated().n()));
        script.fact("m", study, known -> Numbers.count(known.instance().stated().m()));
        script.fact("best", study, Study::best);
        script.fact("bound", study, Study::bound);
        for (int sign : List.of(1, -1)) {
            script.fact(
                    sign > 0 ? "plus-side" : "minus-side",
                    () -> study.get().filter(known -> known.instance().isBinary()),
                    known -> Numbers.count(known.answer().side(sign).size()));
        }
        byHand(model, script);
        table(model, script);
    }

    private static void byHand(ProblemModel model, Script script) {
        script.number(
                "angle",
                -360,
                360,
                degrees -> turn(model, plane -> {
                    if (plane.rows() < 2) {
                        throw new InputException("A frame with n = 1 cannot be turned.");
                    }
                    return Turns.inPlane(
                            plane,
                            Vectors.unit(plane.rows(), 0),
                            Vectors.unit(plane.rows(), 1),
                            Math.toRadians(degrees));
                }));
        script.setting("frame", text -> frame(model, text), Runnable::run);
        script.whole(
                "try",
                1,
                Limits.SAMPLES,
                draw -> model.setPose(new Pose(Pose.Holder.METHOD, model.pose().turned(), draw)));
        script.setting(
                "entry",
                text -> {
                    String[] words = text.strip().split("\\s+", -1);
                    if (words.length != 3) {
                        throw new InputException("An entry is a row, a column and a value, as in \"1 2 0.5\".");
                    }
                    return Map.entry(
                            new Entries.Cell(Fields.integer(words[0]) - 1, Fields.integer(words[1]) - 1),
                            Fields.number(words[2]));
                },
                entry -> model.setEntry(entry.getKey(), entry.getValue()));
        held(model, script, "value", (study, value) -> study.words().value(value));
        held(
                model,
                script,
                "shortfall",
                (study, value) -> Numbers.significant(Math.max(0, study.answer().value() - value), 3));
        held(model, script, "share", (study, value) -> {
            double offset = study.instance().lifted().offset();
            double best = Math.max(value, study.answer().value()) + offset;
            return Numbers.ratio(best > 0 ? (value + offset) / best : 1);
        });
        script.fact("corner", model::held, frame -> Numbers.fixed(frame.get(0, 0), 3));
        script.fact(
                "first-column",
                () -> model.study()
                        .get()
                        .flatMap(study -> model.held()
                                .map(frame -> study.instance().stated().value(firstColumnAlone(frame)))),
                value -> Numbers.fixed(value, 2));
        script.fact("tries", () -> Optional.of(model.pose().draws()), count -> Numbers.count(count));
    }

    private static Matrix firstColumnAlone(Matrix frame) {
        double[] vec = frame.vec();
        return Matrix.fromVec(Vectors.generate(vec.length, i -> i < frame.rows() ? vec[i] : 0), frame.columns());
    }

    private static void held(ProblemModel model, Script script, String name, BiFunction<Study, Double, String> text) {
        script.fact(
                name,
                () -> model.study()
                        .get()
                        .flatMap(study -> model.held()
                                .map(frame -> text.apply(
                                        study, study.instance().stated().value(frame)))),
                Function.identity());
    }

    /** "start", "best", or the entries of vec(U), which are moved to the nearest frame. */
    private static Runnable frame(ProblemModel model, String text) {
        if (text.equals("start") || text.equals("best")) {
            return text.equals("best") ? model::showBest : () -> model.setPose(Pose.START);
        }
        double[] vec = Arrays.stream(text.strip().split("[\\s;]+", -1))
                .mapToDouble(Fields::number)
                .toArray();
        return () -> turn(model, axes -> {
            if (vec.length != axes.rows() * axes.columns()) {
                throw new InputException(
                        "This frame has " + axes.rows() * axes.columns() + " entries, not " + vec.length + ".");
            }
            return Polar.ofColumns(Matrix.fromVec(vec, axes.columns()));
        });
    }

    /** Sets the frame to a function of the first m axes. */
    private static void turn(ProblemModel model, Function<Matrix, Matrix> fromAxes) {
        StatedProblem stated = model.small().stated();
        Limits.requireAtMost("n for a frame that is turned by hand", stated.n(), 3);
        model.turnTo(fromAxes.apply(Matrix.identity(stated.n()).columnRange(0, stated.m())));
    }

    private static void table(ProblemModel model, Script script) {
        script.flag("standardise", on -> model.changeTable(table -> table.withStandardised(on)));
        script.setting(
                "variables",
                text -> List.of(text.strip().split("\\s*,\\s*", -1)),
                names -> model.changeTable(table -> table.withTicked(places(table, names))));
        script.whole("directions", 1, Limits.ROWS, m -> model.changeTable(table -> table.withDirections(m)));
        script.whole(
                "across",
                1,
                Limits.ROWS,
                axis -> model.setAxes(
                        new ProblemModel.Axes(axis - 1, model.axes().up())));
        script.whole(
                "up",
                1,
                Limits.ROWS,
                axis -> model.setAxes(new ProblemModel.Axes(model.axes().across(), axis - 1)));
        Supplier<Optional<TableAnswer>> answer =
                () -> model.study().get().flatMap(study -> study.answer().table());
        script.fact("observations", answer, table -> Numbers.count(table.table().rowsUsed()));
        script.fact(
                "variables", answer, table -> Numbers.count(table.variables().size()));
        script.fact("ticked", answer, table -> String.join(", ", table.variables()));
        script.fact("across", answer, table -> Numbers.count(model.axes().across() + 1L));
        script.fact("up", answer, table -> Numbers.count(model.axes().up() + 1L));
        script.fact("standardised", answer, table -> table.table().isStandardised() ? "1" : "0");
        for (int number = 1; number <= QUOTED_DIRECTIONS; number++) {
            int j = number - 1;
            Supplier<Optional<TableAnswer>> having =
                    () -> answer.get().filter(table -> j < table.frame().columns());
            script.fact("group." + number, having, table -> table.direction(j));
            script.fact("variance." + number, having, table -> TableFigures.variance(table.variance(j)));
            script.fact("alone." + number, having, table -> TableFigures.variance(table.alone(j)));
            script.fact("kept." + number, having, table -> TableFigures.percent(table.share(j)));
            script.fact(
                    "heaviest." + number,
                    having,
                    table -> IntStream.range(0, table.frame().rows())
                            .boxed()
                            .max(Comparator.comparingDouble(i -> table.frame().get(i, j)))
                            .map(table.variables()::get)
                            .orElseThrow());
        }
    }

    private static List<Integer> places(Dataset table, List<String> names) {
        Map<String, Integer> known = IntStream.range(0, table.columns().size())
                .boxed()
                .collect(toMap(table.columns()::get, j -> j, (first, second) -> first));
        return names.stream().map(name -> Script.oneOf("variable", name, known)).toList();
    }
}
