package org.stiefelexplorer.benchmark;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stiefelexplorer.ui.kit.Script;

/** Measures the figures of docs/performance.md, and prints them as its tables. */
public final class Benchmark {
    private Benchmark() {}

    /** The arguments are the sections, with commas between or "all", and the file of Gset's G1 or "none". */
    public static void main(String[] arguments) {
        Map<String, Runnable> sections = new LinkedHashMap<>();
        sections.put(
                "targets",
                () -> Targets.run(Optional.of(arguments[1])
                        .filter(file -> !file.equals("none"))
                        .map(Path::of)));
        sections.put("others", OtherSolvers::run);
        sections.put("conditioning", Conditioning::run);
        sections.put("paper", Targets::paper);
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
