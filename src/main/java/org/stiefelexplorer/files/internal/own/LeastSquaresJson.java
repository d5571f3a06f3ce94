package org.stiefelexplorer.files.internal.own;

import java.util.Arrays;
import java.util.List;
import org.stiefelexplorer.files.JsonOutput;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Landmarks;
import org.stiefelexplorer.problem.LeastSquares;

/** The fields of an instance of the kind least-squares. docs/files.md describes them. */
final class LeastSquaresJson {
    static final String KIND = "least-squares";

    private LeastSquaresJson() {}

    static JsonOutput write(LeastSquares fit, JsonOutput json) {
        json.with("kind", KIND).with("c", fit.c()).with("d", fit.d());
        fit.e().ifPresent(e -> json.with("e", e));
        Landmarks landmarks = fit.landmarks();
        withAny(json, "points", landmarks.points());
        withAny(json, "coordinates", landmarks.coordinates());
        withAny(json, "targetCoordinates", landmarks.targetCoordinates());
        withAny(
                json,
                "links",
                landmarks.links().stream()
                        .map(link ->
                                link.points().stream().map(point -> point + 1).toList())
                        .toList());
        return json;
    }

    private static void withAny(JsonOutput json, String key, List<?> items) {
        if (!items.isEmpty()) {
            json.with(key, items);
        }
    }

    static LeastSquares read(JsonValue json) {
        return new LeastSquares(
                matrix(json.get("c")),
                matrix(json.get("d")),
                json.find("e").map(LeastSquaresJson::matrix),
                new Landmarks(
                        names(json, "points"),
                        names(json, "coordinates"),
                        names(json, "targetCoordinates"),
                        json.find("links").map(JsonValue::items).orElse(List.of()).stream()
                                .map(LeastSquaresJson::link)
                                .toList()));
    }

    private static Matrix matrix(JsonValue json) {
        return json.matrix(-1, -1);
    }

    private static List<String> names(JsonValue json, String key) {
        return json.find(key).map(JsonValue::texts).orElse(List.of());
    }

    private static Landmarks.Link link(JsonValue json) {
        double[] points = json.numbers();
        if (Arrays.stream(points).anyMatch(point -> point != Math.rint(point))) {
            throw json.error("should give points by their whole numbers, from 1.");
        }
        return new Landmarks.Link(
                Arrays.stream(points).mapToObj(point -> (int) (point - 1)).toList());
    }
}
