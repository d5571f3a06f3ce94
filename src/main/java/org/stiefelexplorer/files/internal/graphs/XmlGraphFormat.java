package org.stiefelexplorer.files.internal.graphs;

import java.io.IOException;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.nio.EventDrivenImporter;
import org.jgrapht.nio.gexf.SimpleGEXFEventDrivenImporter;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.DecimalMark;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * GraphML and GEXF, through JGraphT. Its XML parsers would load the files and addresses that a document type names, so
 * they get only text in which a first pass has found none. That pass also checks the limits.
 */
public final class XmlGraphFormat implements Format {
    private static final Pattern START = Pattern.compile("<(\\?xml|!--|!DOCTYPE|(\\w+:)?(graphml|gexf))");

    /** Old exporters name the format's DTD, which adds nothing. */
    private static final Pattern BARE_DOCUMENT_TYPE = Pattern.compile("<!DOCTYPE[^\\[\\]<>]*>");

    private static final int BYTES_PER_CHARACTER = 16;

    @Override
    public boolean recognises(FileStart start) {
        return START.matcher(start.text().stripLeading()).lookingAt();
    }

    @Override
    public Content parse(Reading reading) throws IOException {
        String text = BARE_DOCUMENT_TYPE
                .matcher(GraphImport.text(reading, BYTES_PER_CHARACTER).stripLeading())
                .replaceFirst("");
        AttributedGraph graph = new AttributedGraph();
        Survey survey = new Survey(graph);
        survey.run(text);
        EventDrivenImporter<String, Triple<String, String, Double>> importer = survey.isGexf ? gexf() : graphMl();
        importer.addVertexConsumer(graph::addNode);
        importer.addVertexAttributeConsumer(
                (key, value) -> graph.describeNode(key.getFirst(), key.getSecond(), value.getValue()));
        importer.addEdgeConsumer(edge -> graph.addEdge(edge.getFirst(), edge.getSecond()));
        importer.addEdgeAttributeConsumer((key, value) -> graph.describeEdge(key.getSecond(), value.getValue()));
        // A key without "for" is for all elements, but JGraphT would drop it, and the weights with it.
        String complete = survey.isGexf ? text : text.replaceAll("<key(?![^>]*\\sfor\\s*=)(?=\\s)", "<key for=\"all\"");
        GraphImport.run(importer, complete, survey.isGexf ? "GEXF" : "GraphML");
        if (graph.edgeCount() != survey.edges) {
            throw new InputException(
                    "Some edges stand inside nodes, or have no nodes. Export the graph without its hierarchy.");
        }
        return graph;
    }

    private static SimpleGEXFEventDrivenImporter gexf() {
        SimpleGEXFEventDrivenImporter importer = new SimpleGEXFEventDrivenImporter();
        importer.setSchemaValidation(false);
        return importer;
    }

    private static GraphMLEventDrivenImporter graphMl() {
        GraphMLEventDrivenImporter importer = new GraphMLEventDrivenImporter();
        importer.setSchemaValidation(false);
        return importer;
    }

    /** Refuses what JGraphT would load, drop or misread without a word. */
    private static final class Survey extends DefaultHandler2 {
        private final AttributedGraph graph;
        boolean isGexf;
        long edges;
        private long nodes;
        private int depth;
        private int graphs;

        Survey(AttributedGraph graph) {
            this.graph = graph;
        }

        void run(String text) throws IOException {
            try {
                SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
                factory.setNamespaceAware(true);
                factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
                factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
                factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
                XMLReader reader = factory.newSAXParser().getXMLReader();
                reader.setContentHandler(this);
                reader.setErrorHandler(this);
                reader.setProperty("http://xml.org/sax/properties/lexical-handler", this);
                reader.parse(new InputSource(GraphImport.cancellable(text)));
            } catch (SAXException | ParserConfigurationException broken) {
                throw GraphImport.explained(broken, "XML");
            }
            Limits.requireAtMost("the number of nodes", nodes, Limits.NODES);
            Limits.requireAtMost("the number of edges", edges, Limits.EDGES);
        }

        @Override
        public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
            throw new InputException(
                    "This XML has a document type with declarations of its own, which could draw in other files, so it is not read. Remove its <!DOCTYPE …>.");
        }

        @Override
        public void startElement(String space, String name, String prefixed, Attributes attributes) {
            if (depth++ == 0) {
                isGexf = name.equals("gexf");
                if (!isGexf && !name.equals("graphml")) {
                    throw new InputException(
                            "This XML holds " + Reading.quoted(name)
                                    + ", and only GraphML and GEXF are read. Export a graph as one of them, or a table as CSV.");
                }
            }
            nodes += name.equals("node") ? 1 : 0;
            edges += name.equals("edge") ? 1 : 0;
            graphs += name.equals("graph") && depth == 2 ? 1 : 0;
            if (graphs > 1 || name.equals("hyperedge")) {
                throw new InputException(
                        graphs > 1
                                ? "The file holds several graphs. Save one by itself."
                                : "The file has hyperedges, and Max-Cut takes only edges between two nodes.");
            }
            if ("directed".equals(attributes.getValue(isGexf ? "defaultedgetype" : "edgedefault"))) {
                graph.markDirected();
            }
            String weight = isGexf && name.equals("edge") ? attributes.getValue("weight") : null;
            if (weight != null && (weight.contains(",") || Double.isNaN(DecimalMark.POINT.parse(weight.strip())))) {
                throw new InputException(
                        "An edge has the weight " + Reading.quoted(weight) + ", which is not a finite number.");
            }
        }

        @Override
        public void endElement(String space, String name, String prefixed) {
            depth--;
        }
    }
}
