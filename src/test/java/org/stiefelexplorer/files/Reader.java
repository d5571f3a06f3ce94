package org.stiefelexplorer.files;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stiefelexplorer.files.internal.text.DecodedText;
import org.stiefelexplorer.problem.Instance;

/** Reads test input through the one path, with options written as flags. */
public final class Reader {
    private Reader() {}

    public static Map<Option, String> options(String flags) {
        List<String> words = DecodedText.words(flags);
        return IntStream.range(0, words.size() / 2)
                .boxed()
                .collect(Collectors.toMap(
                        i -> Option.valueOf(words.get(2 * i).substring(2).toUpperCase(Locale.ROOT)),
                        i -> words.get(2 * i + 1)));
    }

    public static Source source(String name, byte[] bytes) {
        return Source.of(name, bytes);
    }

    public static Instance read(String text, String flags) {
        return read(Source.ofText("input", text), flags);
    }

    public static Instance read(Source source, String flags) {
        return Importer.read(source, options(flags), note -> {}).instance();
    }

    public static List<String> notes(String text, String flags) {
        return Importer.attempt(Source.ofText("input", text), options(flags)).notes();
    }
}
