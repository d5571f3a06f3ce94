package org.stiefelexplorer.files.internal.graphs;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.nio.dot.DOTEventDrivenImporter;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Reading;

/** Graphviz's DOT, through JGraphT. */
public final class DotFormat implements Format {
    private static final Pattern START = Pattern.compile(
            "(?is)(/\\*.*?\\*/\\s*){0,9}(strict\\s+)?(di)?graph(\\s+[^\\s{\"]+|\\s*\"[^\"]*\")?\\s*\\{");

    /** Attributes that only say how an edge is drawn. */
    static final Pattern DRAWING = Pattern.compile(
            ".*(color|colour|width|size|style|font.*|pos|port|url|href|tooltip|label.+)|arrow.*|l?head.*|l?tail.*|lp|xlp|dir|len|minlen|constraint|decorate|class|_.*",
            Pattern.CASE_INSENSITIVE);

    private static final int BYTES_PER_CHARACTER = 8;

    @Override
    public boolean recognises(FileStart start) {
        return START.matcher(start.afterComments()).lookingAt();
    }

    @Override
    public Content parse(Reading reading) throws IOException {
        AttributedGraph graph = new AttributedGraph();
        Matcher start = START.matcher(FileStart.of(reading.source()).afterComments());
        if (start.lookingAt() && start.group(3) != null) {
            graph.markDirected();
        }
        DOTEventDrivenImporter importer = new DOTEventDrivenImporter();
        importer.addVertexConsumer(id -> graph.addNode(DotSpelling.node(id)));
        importer.addVertexAttributeConsumer((key, value) -> {
            // \N stands for the node's own id, and \n, \l and \r break the line.
            if (value != null
                    && !value.getValue().equals("\\N")
                    && !value.getValue().isEmpty()) {
                String node = DotSpelling.node(key.getFirst());
                graph.describeNode(
                        node,
                        key.getSecond(),
                        value.getValue().replace("\\N", node).replaceAll("\\\\[nlr]", " "));
            }
        });
        importer.addEdgeConsumer(
                edge -> graph.addEdge(DotSpelling.node(edge.getFirst()), DotSpelling.node(edge.getSecond())));
        importer.addEdgeAttributeConsumer((key, value) -> {
            // A drawing shows its weights as labels.
            if (value != null && !DRAWING.matcher(key.getSecond()).matches()) {
                graph.describeEdge(key.getSecond().equals("label") ? "edge label" : key.getSecond(), value.getValue());
            }
        });
        GraphImport.run(importer, DotSpelling.of(GraphImport.text(reading, BYTES_PER_CHARACTER)), "DOT");
        return graph;
    }
}
