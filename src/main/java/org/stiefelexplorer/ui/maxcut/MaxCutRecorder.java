package org.stiefelexplorer.ui.maxcut;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.files.internal.own.Attachment;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.internal.recording.Attachments;
import org.stiefelexplorer.ui.kit.internal.recording.Recording;

/** Writes Max-Cut's state as a lesson's settings. */
final class MaxCutRecorder {
    private MaxCutRecorder() {}

    static void declare(MaxCutModel model, Script script) {
        script.attaching(
                "instance",
                (name, attachments) -> {
                    Attachments.Item item = attachments.get(name);
                    Loaded graph = MaxCutScript.requireGraph(item.choice().loaded());
                    return item.content()
                            .places()
                            .map(places -> new Drawing(graph, places))
                            .orElseGet(() -> Drawing.of(graph));
                },
                model::lend);
        script.setting("sample-seed", Fields::whole, model::reseed);
        script.recorder(recording -> {
            graph(model, recording);
            recording.flag("editing", model.mode().get() == MaxCutModel.Mode.EDIT);
            recording.flag("sides-apart", model.sidesApart().get());
            recording.flag("reveal-optimum", model.revealsOptimum().get());
            game(model.match(), recording);
            model.selected()
                    .get()
                    .map(MaxCutRecorder::nodes)
                    .filter(text -> !text.isEmpty())
                    .ifPresent(text -> recording.set("light", text));
            model.match().playback().record(recording);
        });
    }

    private static void graph(MaxCutModel model, Recording recording) {
        if (model.isBlank()) {
            recording.flag("blank", true);
        } else if (model.isGenerated() && !model.isRearranged()) {
            recording.set("family", model.recipe().family().id());
            recording.set("nodes", model.recipe().m());
            recording.set("seed", model.seed());
        } else {
            Supplier<Drawing> source = model.drawingSource();
            recording.attach(() -> {
                Drawing drawing = source.get();
                return new Attachment(drawing.instance(), Optional.of(drawing.places()), List.of());
            });
            recording.set("sample-seed", model.seed());
        }
    }

    private static void game(MatchModel match, Recording recording) {
        recording.set("draw", match.aim().draw() + 1);
        match.aim()
                .angle()
                .ifPresent(radians -> recording.set("angle", Math.IEEEremainder(Math.toDegrees(radians), 360)));
        if (match.frameNumber().get() != 1) {
            recording.set("frame", match.frameNumber().get());
        }
        Game.Position position = match.position().get();
        if (!position.yours().isEmpty()) {
            String side = IntStream.range(0, position.yours().size())
                    .filter(node -> position.yours().get(node) < 0)
                    .mapToObj(node -> Integer.toString(node + 1))
                    .collect(joining(", "));
            recording.set("yours", side.isEmpty() ? "none" : side);
        }
        recording.set("shown-cut", position.shown().id());
    }

    private static String nodes(Object key) {
        if (key instanceof Graph.Edge edge) {
            return (edge.from() + 1) + ", " + (edge.to() + 1);
        }
        return key instanceof GraphFigures.NodeKey node ? Integer.toString(node.node() + 1) : "";
    }
}
