package org.stiefelexplorer.cli;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.experiment.Verdict;
import org.stiefelexplorer.experiment.internal.Answer;
import org.stiefelexplorer.figures.RatioFigures;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.figures.internal.ratios.Baseline;
import org.stiefelexplorer.files.JsonOutput;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.relaxation.Relaxation;

/** A run as JSON and as a readable table. */
final class RunReport {
    private RunReport() {}

    static JsonOutput json(Run run, boolean matrices) {
        Instance instance = run.instance();
        Relaxation relaxation = run.relaxation();
        Verdict verdict = run.verdict();
        JsonOutput solved = new JsonOutput()
                .with("status", relaxation.status().id())
                .with("lowerBound", relaxation.lowerBound())
                .with("upperBound", relaxation.upperBound())
                .with("gap", relaxation.gap())
                .with("rank", relaxation.rank())
                .with("eigenvalues", relaxation.factors().eigenvalues())
                .with("iterations", relaxation.iterations())
                .with("seconds", relaxation.seconds());
        if (matrices) {
            solved.with("factors", factors(relaxation))
                    .with("x", instance.isBinary() ? List.of() : relaxation.x())
                    .with("lambda", instance.isBinary() ? relaxation.lambda().row(0) : relaxation.lambda());
        }
        Optional<Answer> answer = Answer.of(run);
        JsonOutput schemes = new JsonOutput();
        for (Samples samples : run.results()) {
            JsonOutput scheme = new JsonOutput()
                    .with("samples", samples.count())
                    .with("meanValue", run.meanValue(samples))
                    .with("bestValue", run.bestValue(samples))
                    .with("meanRatio", samples.meanRatio())
                    .with("bestRatio", samples.bestRatio())
                    .with("standardError", samples.standardError())
                    .with("guarantee", samples.guarantee())
                    .with("seconds", samples.seconds());
            schemes.with(samples.heuristic().id(), matrices ? scheme.with("best", best(instance, samples)) : scheme);
        }
        JsonOutput described = new JsonOutput()
                .with("name", instance.name())
                .with("n", instance.stated().n())
                .with("m", instance.stated().m())
                .with("offset", instance.lifted().offset());
        instance.linear()
                .ifPresent(linear -> described.with(
                        "embedding",
                        new JsonOutput()
                                .with("n", instance.n())
                                .with("m", instance.m())
                                .with("c", linear.lift())
                                .with("d", linear.corner())));
        return new JsonOutput()
                .with("instance", described)
                .with("relaxation", solved)
                .with(
                        "optimum",
                        new JsonOutput()
                                .with("lower", verdict.lower())
                                .with("upper", verdict.upper())
                                .with("proved", verdict.isProved()))
                .with(
                        "answer",
                        answer.map(best -> AnswerReport.json(best, matrices)).orElse(null))
                .with("schemes", schemes);
    }

    /** The Bₖ, each made only when it is written. */
    static List<Object> factors(Relaxation relaxation) {
        return new AbstractList<>() {
            @Override
            public Object get(int k) {
                return shaped(relaxation.instance(), relaxation.factors().factor(k));
            }

            @Override
            public int size() {
                return relaxation.factors().count();
            }
        };
    }

    private static Object best(Instance instance, Samples samples) {
        return instance.isBinary() ? samples.best() : instance.stated().frame(samples.best());
    }

    private static Object shaped(Instance instance, double[] point) {
        return instance.isBinary() ? point : Matrix.fromVec(point, instance.m());
    }

    static void print(Run run, Output output) {
        Instance instance = run.instance();
        Relaxation relaxation = run.relaxation();
        double offset = instance.lifted().offset();
        ValueWords words = ValueWords.of(instance);
        output.print("Instance    " + instance.name());
        output.print("Size        "
                + (instance.isBinary()
                        ? Numbers.count(instance.m(), "sign")
                        : "n = " + instance.stated().n() + ", m = "
                                + instance.stated().m())
                + (offset == 0 ? "" : ", offset " + Numbers.significant(offset, 7)));
        double first = words.shown(relaxation.lowerBound());
        double second = words.shown(relaxation.upperBound());
        output.print("Relaxation  " + relaxation.status().phrase() + ", "
                + (words.isResidual() ? "residual " : "") + "between "
                + Numbers.down(Math.min(first, second), 9) + " and " + Numbers.up(Math.max(first, second), 9));
        Verdict verdict = run.verdict();
        output.print((verdict.isSolved() ? "W*          rank " : "W reached   rank ")
                + relaxation.rank()
                + (run.isConstructed()
                        ? ", constructed"
                        : ", after " + Numbers.count(relaxation.iterations(), "evaluation") + " in "
                                + Numbers.seconds(relaxation.seconds())));
        verdict.doubt()
                .filter(doubt -> doubt == Verdict.Doubt.LOOSE)
                .ifPresent(doubt -> output.print("            " + doubt.sentence()));
        if (!run.results().isEmpty()) {
            List<List<String>> rows = new ArrayList<>(List.of(List.of(
                    "Scheme",
                    "Samples",
                    "Mean ratio",
                    "Std. error",
                    "Best ratio",
                    "Guarantee",
                    "Best " + words.noun(),
                    "Time")));
            for (Samples samples : run.results()) {
                rows.add(List.of(
                        samples.heuristic().id(),
                        Numbers.count(samples.count()),
                        Numbers.fixed(samples.meanRatio(), 6),
                        Numbers.fixed(samples.standardError(), 6),
                        Numbers.fixed(samples.bestRatio(), 6),
                        SchemeStyles.guarantee(samples),
                        words.value(run.bestValue(samples)),
                        Numbers.seconds(samples.seconds())));
            }
            output.print("");
            output.print(rows);
        }
        output.print("\n" + RatioFigures.optimum(run));
        Baseline.sentence(run).ifPresent(output::print);
        Answer.of(run).ifPresent(answer -> AnswerReport.print(answer, output));
    }
}
