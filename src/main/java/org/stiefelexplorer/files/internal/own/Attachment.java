package org.stiefelexplorer.files.internal.own;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stiefelexplorer.files.JsonOutput;
import org.stiefelexplorer.files.internal.ByteSource;
import org.stiefelexplorer.files.internal.FileErrors;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.OutsideFrames;

/**
 * An instance that travels inside a lesson. It is read from the lesson's own text as an instance file is, with the same
 * limits, and names no other file.
 *
 * @param places where a graph's nodes are drawn
 * @param frames those that were brought from outside for this instance
 */
public record Attachment(Instance instance, Optional<Matrix> places, List<OutsideFrames> frames) {
    /** For all the attachments of one lesson, which are held as text. */
    public static final long MOST_CHARACTERS = 50_000_000;

    /** Far beyond the picture, which reaches to about 1. */
    private static final double FARTHEST_PLACE = 100;

    /** Refuses attachments of more characters than a lesson can carry. */
    public static void requireSize(long characters) {
        if (characters > MOST_CHARACTERS) {
            throw new InputException("A lesson can carry at most " + MOST_CHARACTERS / 1_000_000
                    + " MB of instances, and this is more. Use a smaller instance, or one of a family.");
        }
    }

    public static Attachment read(String name, String text) {
        ByteSource source = ByteSource.of(name, text.getBytes(UTF_8));
        try (Reading reading = new Reading(source, Map.of())) {
            JsonValue json = JsonValue.read(source);
            if (!json.get("format").text().equals(OwnFormat.INSTANCE)) {
                throw json.get("format").error("should be " + OwnFormat.INSTANCE + ".");
            }
            OwnFormat.requireVersion(json, OwnFormat.VERSION);
            Instance instance = InstanceJson.read(json, reading);
            return new Attachment(
                    instance,
                    json.find("places")
                            .filter(any -> instance.graph().isPresent())
                            .map(places -> places(places, instance.m())),
                    json.find("schemes").stream()
                            .flatMap(schemes -> schemes.items().stream())
                            .map(scheme -> frames(scheme, instance))
                            .toList());
        } catch (IOException failure) {
            throw new InputException(FileErrors.describe(failure), failure);
        }
    }

    private static Matrix places(JsonValue json, int nodes) {
        Matrix places = json.matrix(nodes, 2);
        if (!Arrays.stream(places.vec()).allMatch(place -> Math.abs(place) <= FARTHEST_PLACE)) {
            throw json.error("should lie in the picture, between about −1 and 1.");
        }
        return places;
    }

    private static OutsideFrames frames(JsonValue json, Instance instance) {
        if (SchemeJson.read(json, Optional.of(instance)) instanceof OutsideFrames frames) {
            return frames;
        }
        throw json.error("should hold frames. A recipe is a setting of its step.");
    }

    /** The JSON. It is refused as soon as it grows too long for a lesson. */
    public String text() {
        JsonOutput json = OwnFormat.of(instance);
        places.ifPresent(matrix -> json.with("places", matrix));
        if (!frames.isEmpty()) {
            json.with("schemes", frames.stream().map(SchemeJson::write).toList());
        }
        StringWriter out = new StringWriter() {
            @Override
            public void write(char[] characters, int start, int length) {
                requireSize((long) getBuffer().length() + length);
                super.write(characters, start, length);
            }
        };
        try {
            json.write(out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString().strip();
    }
}
