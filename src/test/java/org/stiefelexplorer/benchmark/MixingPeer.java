package org.stiefelexplorer.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Instance;

/** Wang, Chang and Kolter's Mixing method on Gset's graphs, stopped at the first sweep that is as accurate as we are. */
final class MixingPeer {
    private static final Pattern SWEEP = Pattern.compile("iter +(\\d+) time (\\S+)\\s+fval (\\S+)");

    private MixingPeer() {}

    static void run() {
        Measure.header("Graph", "Ours, warm, with the certificate", "Mixing, process", "Its sweeps alone", "Verdict");
        for (String name : List.of("G1", "G11", "G14")) {
            Gset.read(name)
                    .ifPresentOrElse(graph -> row(name, graph), () -> Measure.row(name, "not given", "", "", ""));
        }
    }

    private static void row(String name, Instance instance) {
        Measure.Times ours = Measure.warmTimes(15, () -> Measure.certified(new Instance("", "", instance.objective())));
        double bound = Measure.certified(instance).upperBound();
        double accurate = bound - 1e-6 * (bound + instance.lifted().offset());
        // Mixing writes its solution beside its input.
        Path file = Measure.write("graph.txt", lines(instance.graph().orElseThrow()));
        Optional<MatchResult> enough = Measure.process(command(file, 30_000))
                .flatMap(finished -> SWEEP.matcher(finished.output())
                        .results()
                        .filter(sweep -> -Double.parseDouble(sweep.group(3)) >= accurate)
                        .findFirst());
        if (enough.isEmpty()) {
            Measure.row(name, ours, "not installed, or never as accurate", "", "");
            return;
        }
        List<String> matched = command(file, Integer.parseInt(enough.get().group(1)));
        Measure.Times theirs =
                Measure.times(7, () -> Measure.process(matched).orElseThrow().seconds());
        Measure.row(
                name,
                ours,
                theirs,
                Numbers.seconds(Double.parseDouble(enough.get().group(2))),
                ours.median() <= theirs.median() ? "met" : "missed");
    }

    private static List<String> command(Path file, int sweeps) {
        return List.of("mixing", "-s", "maxcut", "-e", "1e-9", "-t", Integer.toString(sweeps), file.toString());
    }

    private static List<String> lines(Graph graph) {
        List<String> lines =
                new ArrayList<>(List.of(graph.size() + " " + graph.edges().size()));
        graph.edges().forEach(edge -> lines.add((edge.from() + 1) + " " + (edge.to() + 1) + " " + edge.weight()));
        return lines;
    }
}
