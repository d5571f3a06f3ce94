package org.stiefelexplorer.files;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stiefelexplorer.files.internal.own.JsonValue;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;

/** One of the files in sample-instances, with the options that open it and the one thing that it teaches. */
public record Sample(String file, String title, String teaches, Map<Option, String> options) {
    /** Samples that stand together in the gallery. */
    public record Shelf(String title, List<Sample> samples) {}

    public static List<Sample> all() {
        return gallery().get("samples").items().stream().map(Sample::of).toList();
    }

    /** Every sample, as the gallery sets them out. Those that it gives no shelf stand on a last one. */
    public static List<Shelf> shelves() {
        Map<String, Sample> left = new LinkedHashMap<>();
        all().forEach(sample -> left.put(sample.file, sample));
        List<Shelf> shelves = new ArrayList<>();
        for (JsonValue shelf : gallery().get("shelves").items()) {
            shelves.add(new Shelf(
                    shelf.get("title").text(),
                    shelf.get("files").texts().stream()
                            .map(file -> requireNonNull(left.remove(file), file))
                            .toList()));
        }
        if (!left.isEmpty()) {
            shelves.add(new Shelf("More", List.copyOf(left.values())));
        }
        return shelves;
    }

    private static JsonValue gallery() {
        try {
            return JsonValue.read(Assets.source("samples/gallery.json").bytes());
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
