package org.stiefelexplorer.files.internal.graphs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stiefelexplorer.files.Reader.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stiefelexplorer.problem.Graph;

/** GML, GraphML, GEXF and DOT give the graph that they hold, and load nothing else. */
class GraphFormatsTest {
    private static final Graph GRAPH = new Graph(
            List.of("Zoë", "Łódź", "a\\b", "alone"), List.of(new Graph.Edge(0, 1, 1.5e-5), new Graph.Edge(1, 2, 1)));
    private static final String GML = """
            Creator "someone"
            graph
            [
              node [ id 7 label "Zo&#235;" graphics [ x -1.5E+2 ] ]
              node [ id "b" label "Łódź" ]  # a comment
              node [ id 9 label "a\\b" ]
              node [ id 0 label "alone" ]
              edge [ source 7 target "b" value 1.5E-05 ]
              edge [ source "b" target 9 ]
            ]""";
    private static final String GRAPHML = """
            <?xml version="1.0"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="w" attr.name="weight" attr.type="double"><default>1</default></key>
              <key id="n" for="node" attr.name="name" attr.type="string"/>
              <graph edgedefault="undirected">
                <node id="n0"><data key="n">Zoë</data></node><node id="Łódź"/><node id="a\\b"/><node id="alone"/>
                <edge source="n0" target="Łódź"><data key="w">1.5e-05</data></edge>
                <edge source="Łódź" target="a\\b"/>
              </graph>
            </graphml>""";
    private static final String GEXF = """
            <?xml version="1.0"?>
            <gexf xmlns="http://gexf.net/1.3"><graph>
              <nodes><node id="0" label="Zoë"/><node id="1" label="Łódź"/><node id="2" label="a\\b"/><node id="alone"/></nodes>
              <edges><edge id="0" source="0" target="1" weight="1.5e-05"/><edge id="1" source="1" target="2"/></edges>
            </graph></gexf>""";
    private static final String DOT = """
            /* a comment */ strict graph G {
              node [label="\\N"]; edge [penwidth=2]
              z [label="Zoë"]
              z -- Łódź [weight=1.5e-05]; Łódź -- "a\\b"; alone
            } // the end""";

    @TempDir
    Path folder;

    static Stream<String> formats() {
        return Stream.of(GML, GRAPHML, GEXF, DOT);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void namesWeightsAndLoneNodesAreKept(String text) {
        assertThat(read(text, "").graph()).contains(GRAPH);
        assertThat(read(text, "--weight none").graph().orElseThrow().edges()).allMatch(edge -> edge.weight() == 1);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aBadWeightAndAFileCutShortAreRefused(String text) {
        assertThatThrownBy(() -> read(text.replaceFirst("(?i)1.5e-05", "heavy"), ""))
                .hasMessageContaining("\"heavy\"");
        assertThatThrownBy(() -> read(text.substring(0, text.length() - 25), ""))
                .hasMessageContaining("cut short");
    }

    @Test
    void theLimitsHold() {
        IntFunction<String> gml = i -> "node [ id " + i + " ]\n";
        IntFunction<String> xml = i -> "<node id=\"" + i + "\"/>";
        Function<IntFunction<String>, String> nodes =
                node -> IntStream.range(0, 5_242).mapToObj(node).collect(joining());
        for (String text : List.of(
                "graph [" + nodes.apply(gml) + "]", "<graphml><graph>" + nodes.apply(xml) + "</graph></graphml>")) {
            assertThatThrownBy(() -> read(text, "")).hasMessageContainingAll("5,242", "limit is 5,000");
        }
        assertThatThrownBy(() -> read("graph {" + nodes.apply(i -> i + ";") + "}", ""))
                .hasMessageContaining("limit of 5,000");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noOtherFileIsLoaded(boolean gexf) throws IOException {
        String text = gexf ? GEXF : GRAPHML;
        Path node = Files.writeString(folder.resolve("node.xml"), "<node id=\"from-outside\"/>");
        Path type = Files.writeString(folder.resolve("type.dtd"), "<!ENTITY more '<node id=\"from-outside\"/>'>");
        String using = text.replace("<node id=\"alone\"/>", "&more;");
        BiFunction<String, String, String> typed = (xml, rest) -> xml.replace("?>", "?><!DOCTYPE any " + rest + ">");
        for (String rest : List.of(
                "[<!ENTITY more SYSTEM \"" + node.toUri() + "\">]",
                "[<!ENTITY % type SYSTEM \"" + type.toUri() + "\"> %type;]")) {
            assertThatThrownBy(() -> read(typed.apply(using, rest), "")).hasMessageContaining("document type");
        }
        String outside = "SYSTEM \"" + type.toUri() + "\"";
        assertThatThrownBy(() -> read(typed.apply(using, outside), "")).hasMessageContaining("not declared");
        assertThatThrownBy(() -> read(typed.apply(typed.apply(using, outside), outside), ""))
                .hasMessageContaining("document type");
        assertThat(read(typed.apply(text, outside), "").graph()).contains(GRAPH);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b; c; a -> {b c}                                 | ab ac
            a -> b; {a b} -> {c; d}; d -> subgraph s {"c"}   | ab ac ad bc bd cd
            subgraph cluster_0 { label = x; b -> c } a -> {b -> c} | ab ac bc
            a -> {b, c}; c, b -> d, a [color=red, style=bold] | ab ac bd cd
            a, b [shape=box]; { rank=same; a b } a:n -> b:s  | ab
            x [label=a]; node [label="\\\\N"]; b -> {x}      | ab
            a [tooltip=<<b>{, --</b>>]; /* c, */ b -> {a}    | ab
            """)
    void aGroupOfNodesInDotGivesAnEdgeForEachOfThem(String statements, String pairs) {
        Graph graph = read("digraph {" + statements.replace("\\\\", "\\") + "}", "")
                .graph()
                .orElseThrow();
        assertThat(graph.edges())
                .map(edge -> Stream.of(edge.from(), edge.to())
                        .map(graph.names()::get)
                        .sorted()
                        .collect(joining()))
                .containsExactlyInAnyOrder(pairs.split(" ", -1));
        assertThat(graph.names()).allMatch(pairs::contains);
    }

    @Test
    void aSubgraphsDefaultsInDotEndWithIt() {
        Graph graph = read(
                        "graph { subgraph s { edge [color=red][weight=3]; a -- b; { b -- c; }; }; { node [label=x] d }; d -- e }",
                        "")
                .graph()
                .orElseThrow();
        assertThat(graph.edges()).map(Graph.Edge::weight).containsExactly(3.0, 3.0, 1.0);
        assertThat(graph.names()).containsExactly("a", "b", "c", "x", "e");
    }
}
