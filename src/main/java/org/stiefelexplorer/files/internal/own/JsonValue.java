package org.stiefelexplorer.files.internal.own;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.stiefelexplorer.files.internal.ByteSource;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.DecodedText;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

/** A parsed JSON value that knows its place, for messages. Lists of numbers are held as arrays, which a general tree would not do. */
public final class JsonValue {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(20)
                    .maxStringLength(1_000_000)
                    .build())
            .build();

    /** A map or a list of values, a double[], a string, a number or a Boolean. */
    private final Object content;

    private final String name;
    private final int line;

    private JsonValue(Object content, String name, int line) {
        this.content = content;
        this.name = name;
        this.line = line;
    }

    public static JsonValue read(ByteSource source) throws IOException {
        try (JsonParser parser = FACTORY.createParser(new DecodedText(source).open())) {
            parser.nextToken();
            JsonValue root = parse(parser, "the file", new long[1]);
            if (parser.nextToken() != null) {
                throw Reading.error(parser.currentLocation().getLineNr(), "the file goes on after its closing brace.");
            }
            return root;
        } catch (JsonProcessingException broken) {
            String cause = String.valueOf(broken.getOriginalMessage());
            throw Reading.error(
                    broken.getLocation() == null ? 1 : broken.getLocation().getLineNr(),
                    cause.contains("end-of-input")
                            ? "the file is cut short."
                            : "this is not valid JSON: " + cause.replaceAll("(?s)(: | \\(|, from).*", "") + ".");
        }
    }

    private static JsonValue parse(JsonParser parser, String name, long[] size) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        size[0] += 8;
        Limits.requireMemory("reading this file", 1.5 * size[0]);
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, JsonValue> fields = new HashMap<>();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                if (parser.nextToken() != JsonToken.VALUE_NULL) {
                    fields.put(key, parse(parser, key, size));
                }
            }
            return new JsonValue(fields, name, line);
        }
        if (token == JsonToken.START_ARRAY) {
            return new JsonValue(parseList(parser, name, size), name, line);
        }
        size[0] += parser.getTextLength() / 4;
        return new JsonValue(
                token == null || token == JsonToken.VALUE_NULL
                        ? List.of()
                        : token.isNumeric()
                                ? parser.getNumberValue()
                                : token.isBoolean() ? (Object) parser.getBooleanValue() : parser.getText(),
                name,
                line);
    }

    private static Object parseList(JsonParser parser, String name, long[] size) throws IOException {
        if (parser.nextToken().isNumeric() || parser.currentToken() == JsonToken.VALUE_NULL) {
            DoubleStream.Builder numbers = DoubleStream.builder();
            for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
                boolean gap = parser.currentToken() == JsonToken.VALUE_NULL;
                if (!gap && !(parser.currentToken().isNumeric() && Double.isFinite(parser.getDoubleValue()))) {
                    throw Reading.error(
                            parser.currentLocation().getLineNr(),
                            Reading.quoted(parser.getText()) + " in \"" + name + "\" is not a finite number.");
                }
                numbers.add(gap ? Double.NaN : parser.getDoubleValue());
                Limits.requireMemory("reading this file", 2.0 * ++size[0]);
            }
            return numbers.build().toArray();
        }
        List<JsonValue> items = new ArrayList<>();
        for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
            items.add(parse(parser, name, size));
        }
        return items;
    }

    public InputException error(String problem) {
        return Reading.error(line, (name.equals("the file") ? name : Reading.quoted(name)) + " " + problem);
    }

    private <T> T as(Class<T> type, String expected) {
        if (!type.isInstance(content)) {
            throw error("should be " + expected + ".");
        }
        return type.cast(content);
    }

    public Optional<JsonValue> find(String key) {
        return Optional.ofNullable((JsonValue) as(Map.class, "an object").get(key));
    }

    public JsonValue get(String key) {
        return find(key).orElseThrow(() -> error("has no field \"" + key + "\"."));
    }

    public List<JsonValue> items() {
        List<?> items = as(List.class, "a list");
        return items.stream().map(JsonValue.class::cast).toList();
    }

    public String text() {
        return as(String.class, "text");
    }

    public List<String> texts() {
        return items().stream().map(JsonValue::text).toList();
    }

    public boolean flag() {
        return as(Boolean.class, "true or false");
    }

    public double number() {
        double value = as(Number.class, "a number").doubleValue();
        if (!Double.isFinite(value)) {
            throw error("is not a finite number.");
        }
        return value;
    }

    public long longValue() {
        if (!(content instanceof Integer || content instanceof Long)) {
            throw error("should be a whole number.");
        }
        return ((Number) content).longValue();
    }

    public int intValue() {
        if (longValue() != (int) longValue()) {
            throw error("is too large.");
        }
        return (int) longValue();
    }

    public double[] numbers(int length) {
        return withoutGaps(numbersOrGaps(length));
    }

    /** With NaN for each null. */
    double[] numbersOrGaps(int length) {
        double[] numbers = list();
        if (numbers.length != length) {
            throw error("has a row of " + Numbers.count(numbers.length, "number") + " where " + length + " should be.");
        }
        return numbers;
    }

    public double[] numbers() {
        return withoutGaps(list());
    }

    private double[] withoutGaps(double[] numbers) {
        if (Arrays.stream(numbers).anyMatch(Double::isNaN)) {
            throw error("has a null, which is not a finite number.");
        }
        return numbers;
    }

    private double[] list() {
        return content instanceof List<?> list && list.isEmpty()
                ? new double[0]
                : as(double[].class, "a list of numbers");
    }

    /** A list of rows. A size of −1 is left to the file. */
    public Matrix matrix(int rows, int columns) {
        List<JsonValue> items = items();
        if (rows >= 0 && items.size() != rows) {
            throw error("has " + Numbers.count(items.size(), "row") + " where " + rows + " should be.");
        }
        int width = columns >= 0 ? columns : items.isEmpty() ? 0 : items.get(0).numbers().length;
        return Matrix.of(items.stream().map(item -> item.numbers(width)).toList(), width);
    }
}
