package org.stiefelexplorer.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.problem.Instance;

/** Helmberg and Rendl's graphs, which are not part of the project, from the folder given as {@code -Dgset}. */
final class Gset {
    private Gset() {}

    static Optional<Path> file(String name) {
        return Optional.of(Path.of(System.getProperty("gset", "none"), name + ".txt"))
                .filter(Files::exists);
    }

    static Optional<Instance> read(String name) {
        return file(name)
                .map(file -> Importer.read(Source.of(file), Map.of(Option.AS, "graph"), note -> {})
                        .instance());
    }
}
