package org.stiefelexplorer.files;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.stiefelexplorer.files.internal.own.JsonValue;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;

/** One of the files in sample-instances, with the options that open it and the one thing that it teaches. */
public record Sample(String file, String title, String teaches, Map<Option, String> options) {
    /** In the order of the gallery. */
    public static List<Sample> all() {
        try {
            return JsonValue.read(Assets.source("samples/gallery.json").bytes()).get("samples").items().stream()
                    .map(Sample::of)
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Sample of(JsonValue json) {
        Map<Option, String> options = new EnumMap<>(Option.class);
        for (Option option : Option.values()) {
            json.find(option.flag()).ifPresent(value -> options.put(option, value.text()));
        }
        return new Sample(
                json.get("file").text(),
                json.get("title").text(),
                json.get("teaches").text(),
                Collections.unmodifiableMap(options));
    }

    public static Sample byFile(String file) {
        List<Sample> all = all();
        return all.stream()
                .filter(sample -> sample.file.equals(file))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no sample \"" + file + "\". The samples are "
                        + all.stream().map(Sample::file).collect(joining(", ")) + "."));
    }

    public Instance open() {
        return Importer.read(Assets.source("samples/" + file), options, note -> {})
                .instance()
                .named(title, teaches);
    }
}
