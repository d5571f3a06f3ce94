package org.stiefelexplorer.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stiefelexplorer.ui.kit.Script;

/** Measures the figures of docs/performance.md, and prints them as its tables. */
public final class Benchmark {
    private Benchmark() {}

    /** The argument is the sections, with commas between, or "all". */
    public static void main(String[] arguments) {
        Map<String, Runnable> sections = new LinkedHashMap<>();
        sections.put("targets", Targets::run);
        sections.put("processes", Processes::run);
        sections.put("mixing", MixingPeer::run);
        sections.put("sdplr", SdplrPeer::run);
        sections.put("others", OtherSolvers::run);
        sections.put("conditioning", Conditioning::run);
        sections.put("paper", Processes::paper);
        sections.put("growth", Growth::run);
        sections.put("robustness", Robustness::run);
        sections.put("claims", Robustness::claims);
        sections.put("window", WindowFigures::run);
        sections.put("walk", WindowFigures::walk);
        System.out.printf(
                "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
        for (String name :
                arguments[0].equals("all") ? List.copyOf(sections.keySet()) : List.of(arguments[0].split(",", -1))) {
            System.out.println("\n## " + name + "\n");
            Script.oneOf("section", name, sections).run();
        }
        System.exit(0);
    }
}
