package org.stiefelexplorer.files.internal.own;

import java.io.IOException;
import java.util.Optional;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.files.JsonOutput;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;

/** Our own instance and experiment files: JSON with a format name and a version. */
public final class OwnFormat implements Format {
    static final String INSTANCE = "stiefel-explorer-instance";
    private static final String EXPERIMENT = "stiefel-explorer-experiment";
    static final int VERSION = 2;

    @Override
    public boolean recognises(FileStart start) {
        return start.text().stripLeading().startsWith("{");
    }

    @Override
    public Content parse(Reading reading) throws IOException {
        JsonValue json = JsonValue.read(reading.source());
        String format = json.find("format").map(JsonValue::text).orElse("");
        if (format.equals(SweepJson.FORMAT)) {
            return new Saved(Reading.opened(SweepJson.instance(json, reading)));
        }
        if (!format.equals(INSTANCE) && !format.equals(EXPERIMENT)) {
            throw new InputException(
                    "This JSON is not an instance or an experiment: its \"format\" should be " + INSTANCE + " or "
                            + EXPERIMENT + ". Save a table as CSV, or a graph as GraphML, to open it here.");
        }
        requireVersion(json, VERSION);
        if (format.equals(INSTANCE)) {
            return new Saved(Reading.opened(InstanceJson.read(json, reading)));
        }
        Instance instance = InstanceJson.read(json.get("instance"), reading);
        return new Saved(new Opened(
                instance,
                Optional.of(RunJson.read(json, instance)),
                json.find("places")
                        .filter(places -> instance.graph().isPresent())
                        .map(places -> places.matrix(instance.m(), 2))));
    }

    static void requireVersion(JsonValue json, int newest) {
        long version = json.get("version").longValue();
        if (version < 1 || version > newest) {
            throw new InputException(
                    version < 1
                            ? "There is no format version " + version + "."
                            : "The file has format version " + version
                                    + ", from a newer Stiefel Explorer; this one reads up to version " + newest
                                    + ". Update to open it.");
        }
    }

    public static JsonOutput of(Instance instance) {
        return InstanceJson.write(
                instance, new JsonOutput().with("format", INSTANCE).with("version", VERSION));
    }

    public static JsonOutput of(Run run, Optional<Matrix> places) {
        JsonOutput json = new JsonOutput()
                .with("format", EXPERIMENT)
                .with("version", VERSION)
                .with("instance", InstanceJson.write(run.instance(), new JsonOutput()));
        places.ifPresent(matrix -> json.with("places", matrix));
        return RunJson.write(run, json);
    }
}
