package org.stiefelexplorer.files;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.internal.writing.CsvText;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Work;

/** Writes one JSON object, in ASCII, with a line for each field and for each row of a matrix. */
public final class JsonOutput {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    /**
     * Adds a field. A value is null, text, a Boolean, a number, an {@link OptionalDouble}, a double[], a {@link Matrix},
     * another object or a list of values. A number that is not finite is written as null.
     */
    public JsonOutput with(String name, @Nullable Object value) {
        fields.put(name, value);
        return this;
    }

    public void write(Writer out) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            write(json, this);
        }
        out.write("\n");
        out.flush();
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof JsonOutput object) {
            json.writeStartObject();
            for (Map.Entry<String, @Nullable Object> field : object.fields.entrySet()) {
                json.writeFieldName(field.getKey());
                write(json, field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Matrix matrix) {
            write(json, matrix.rowList());
        } else if (value instanceof double[] numbers) {
            Work.checkpoint();
            json.writeRawValue(
                    Arrays.stream(numbers).mapToObj(JsonOutput::number).collect(joining(", ", "[", "]")));
        } else if (value instanceof OptionalDouble optional) {
            json.writeRawValue(number(optional.orElse(Double.NaN)));
        } else if (value instanceof Double number) {
            json.writeRawValue(Double.isFinite(number) ? number.toString() : "null");
        } else {
            json.writeObject(value);
        }
    }

    private static String number(double value) {
        return Double.isFinite(value) ? CsvText.number(value) : "null";
    }
}
