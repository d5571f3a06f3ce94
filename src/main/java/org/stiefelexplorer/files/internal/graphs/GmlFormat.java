package org.stiefelexplorer.files.internal.graphs;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jgrapht.nio.gml.GmlEventDrivenImporter;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

/** GML, through JGraphT. Its grammar is narrower than what networkx, igraph and Gephi write, so the text is respelt first. */
public final class GmlFormat implements Format {
    private static final Pattern START = Pattern.compile("(\\w+\\s+(\"[^\"]*+\"|[\\d.]+)\\s+){0,9}graph\\s*\\[");
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*+\"|#.*|[\\[\\]]|[^\\s\\[\\]\"]++|\"");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

    /** The parser holds a tree of the whole file. */
    private static final int BYTES_PER_CHARACTER = 40;

    @Override
    public boolean recognises(FileStart start) {
        return START.matcher(start.afterComments()).lookingAt();
    }

    @Override
    public Content parse(Reading reading) throws IOException {
        AttributedGraph graph = new AttributedGraph();
        Respelling respelling = new Respelling(graph);
        String text = respelling.of(GraphImport.text(reading, BYTES_PER_CHARACTER));
        GmlEventDrivenImporter importer = new GmlEventDrivenImporter();
        List<String> ids = List.copyOf(respelling.ids.keySet());
        IntFunction<String> id = number -> number < ids.size() ? ids.get(number) : "node " + number;
        importer.addVertexConsumer(node -> graph.addNode(id.apply(node)));
        importer.addVertexAttributeConsumer((key, value) -> graph.describeNode(
                id.apply(key.getFirst()), key.getSecond(), StringEscapeUtils.unescapeHtml4(value.getValue())));
        importer.addEdgeConsumer(edge -> graph.addEdge(id.apply(edge.getFirst()), id.apply(edge.getSecond())));
        importer.addEdgeAttributeConsumer((key, value) -> {
            if (!value.getValue().startsWith("[")) {
                graph.describeEdge(key.getSecond(), value.getValue());
            }
        });
        GraphImport.run(importer, text, "GML");
        if (graph.edgeCount() != respelling.edges) {
            throw new InputException("An edge of this GML lacks its source or its target.");
        }
        return graph;
    }

    /**
     * Numbers the ids, which may be texts, and writes out exponents, where JGraphT would take 1E-05 for 1. It also
     * counts nodes and edges, before the parser takes its memory.
     */
    private static final class Respelling {
        final Map<String, Integer> ids = new LinkedHashMap<>();
        private final AttributedGraph graph;
        long edges;
        private long nodes;
        private int depth;
        private @Nullable String key;

        Respelling(AttributedGraph graph) {
            this.graph = graph;
        }

        String of(String text) {
            StringBuilder respelt = new StringBuilder(text.length());
            Matcher token = TOKEN.matcher(text);
            while (token.find()) {
                token.appendReplacement(respelt, "");
                respelt.append(token.group().startsWith("#") ? "" : next(token.group()));
            }
            if (depth != 0 || key != null) {
                throw new InputException("This GML is cut short, or its brackets do not match.");
            }
            Limits.requireAtMost("the number of nodes", nodes, Limits.NODES);
            Limits.requireAtMost("the number of edges", edges, Limits.EDGES);
            return respelt.toString();
        }

        private String next(String token) {
            String name = key;
            key = name == null && !token.equals("]") ? token : null;
            if (token.equals("[") || token.equals("]")) {
                Work.checkpoint();
                nodes += depth == 1 && "node".equals(name) ? 1 : 0;
                edges += depth == 1 && "edge".equals(name) ? 1 : 0;
                depth += token.equals("[") ? 1 : -1;
                Reading.requireSoFar("the depth of the brackets", depth, 100);
                return token;
            }
            if (name == null && token.matches("[^\\p{L}_].*")) {
                throw new InputException(
                        "This is not valid GML: " + Reading.quoted(token) + " stands where a key should.");
            }
            return name == null ? token : value(name, token.replace("\"", ""));
        }

        private String value(String name, String bare) {
            if (depth == 1 && name.equals("directed") && bare.equals("1")) {
                graph.markDirected();
            }
            if (depth == 2 && name.matches("id|source|target")) {
                return Integer.toString(ids.computeIfAbsent(bare, id -> ids.size()));
            }
            if (!name.matches("label|name") && NUMBER.matcher(bare).matches()) {
                return new BigDecimal(bare).toPlainString();
            }
            if (depth == 2 && name.equals("weight")) {
                throw new InputException(
                        "This GML has the weight " + Reading.quoted(bare) + ", which is not a finite number.");
            }
            // JGraphT takes a backslash for Java's escape, and GML has none.
            return "\"" + bare.replace("\\", "\\u005C") + "\"";
        }
    }
}
