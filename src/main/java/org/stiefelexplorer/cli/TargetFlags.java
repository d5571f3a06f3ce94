package org.stiefelexplorer.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.stiefelexplorer.files.Exporter;
import org.stiefelexplorer.files.JsonOutput;
import org.stiefelexplorer.problem.Instance;
import picocli.CommandLine;

/** The flags of the commands that write an instance. */
@SuppressWarnings("NullAway.Init") // picocli sets the required field.
final class TargetFlags {
    @CommandLine.Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Its ending chooses the format: .json, .csv, .npy, .mat, .mtx, or .dat-s for SDPA.")
    private Path file;

    @CommandLine.Option(names = "--factor", description = "In the matrix formats, write F instead of A = FF'.")
    private boolean factor;

    @CommandLine.Option(names = "--json", description = "Print what was written as JSON.")
    private boolean json;

    int write(Supplier<Instance> source, Output output) {
        Exporter.requireEnding(file, Exporter.INSTANCE_ENDINGS);
        Instance instance = source.get();
        String content = Exporter.instance(instance, file, factor);
        if (json) {
            output.print(new JsonOutput()
                    .with("file", file.toString())
                    .with("name", instance.name())
                    .with("n", instance.stated().n())
                    .with("m", instance.stated().m()));
        } else {
            output.print("Wrote " + content + " to " + file);
        }
        return Commands.DONE;
    }
}
