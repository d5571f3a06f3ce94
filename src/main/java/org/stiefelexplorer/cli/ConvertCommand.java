package org.stiefelexplorer.cli;

import java.nio.file.Path;
import picocli.CommandLine;

@CommandLine.Command(name = "convert", description = "Write an instance in another format.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the required field.
final class ConvertCommand extends Subcommand {
    @CommandLine.Parameters(paramLabel = "FILE", description = "Any file that solve reads.")
    private Path file;

    @CommandLine.Mixin
    private TargetFlags target = new TargetFlags();

    @CommandLine.Mixin
    private ImportFlags importFlags = new ImportFlags();

    @CommandLine.Mixin
    private MatchFlags matchFlags = new MatchFlags();

    @Override
    int run(Output output) {
        return target.write(() -> matchFlags.open(file, importFlags, output).instance(), output);
    }
}
