package org.stiefelexplorer.ui.kit.internal.recording;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.ui.kit.Fields;

/** A setting's value of several parts that must change together, as in "n=20 m=15". */
public final class Terms {
    private final Map<String, String> values = new LinkedHashMap<>();

    /** Refuses a part that is not among the known ones. */
    public static Terms read(String text, String... known) {
        Terms terms = new Terms();
        Pattern.compile("\\s+")
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .forEach(word -> {
                    String[] sides = word.split("=", 2);
                    if (sides.length < 2 || !List.of(known).contains(sides[0])) {
                        throw new InputException("\"" + word + "\" should read name=value, with one of the names "
                                + String.join(", ", known) + ".");
                    }
                    terms.values.put(sides[0], sides[1]);
                });
        return terms;
    }

    /** Numbers with spaces between them, of which there must be so many. */
    public static double[] numbers(String text, int count) {
        double[] numbers = Pattern.compile("\\s+")
                .splitAsStream(text.strip())
                .mapToDouble(Fields::number)
                .toArray();
        if (numbers.length != count || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw new InputException("This takes " + Numbers.count(count, "number") + ", with spaces between them.");
        }
        return numbers;
    }

    public <T> T get(String name, Function<String, T> parser, T otherwise) {
        return Optional.ofNullable(values.get(name)).map(parser).orElse(otherwise);
    }

    public Terms with(String name, Object value) {
        values.put(name, value instanceof Double number ? Recording.exact(number) : value.toString());
        return this;
    }

    public Terms withUnless(String name, Object value, Object usual) {
        return value.equals(usual) ? this : with(name, value);
    }

    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(term -> term.getKey() + "=" + term.getValue())
                .collect(joining(" "));
    }
}
