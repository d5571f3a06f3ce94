package org.stiefelexplorer.files.internal.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Reader;
import org.stiefelexplorer.files.Source;

class ForeignFormatsTest {
    static Stream<Arguments> files() {
        return Stream.of(
                Arguments.of("MATLAB 7.0 MAT-file".concat(" ".repeat(493)) + "\u0089HDF\r\n", "-v7"),
                Arguments.of("\u00D0\u00CF\u0011\u00E0\u00A1\u00B1", ".xls"),
                Arguments.of("% drawn by hand\n*Vertices 2\n*Edges\n1 2\n", "Pajek"),
                Arguments.of("\"a title\n2 = mDIM\n1 = nBLOCK\n2\n{1, 1}\n0 1 1 2 -0.25\n", "SDPA"),
                Arguments.of("c one\nc two\np qubo 0 3 2 1\n0 0 -1\n", "QUBO"),
                Arguments.of("\n<!DOCTYPE html>\n<html>", "web page"),
                Arguments.of("<table border=\"1\">\n", "web page"),
                Arguments.of("{\"a\": 1}\n{\"a\": 2}\n", "JSON Lines"),
                Arguments.of("NAME: a\nCOMMENT: b\nTYPE: TSP\n", "TSPLIB"),
                Arguments.of("version https://git-lfs.github.com/spec/v1\n", "Git LFS"),
                Arguments.of("[{\"a\": 1}]", "records"),
                Arguments.of("<?xml version=\"1.0\"?><svg/>", "GraphML and GEXF"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void aKnownFormatIsRefusedByName(String bytes, String name) {
        assertThat(Importer.attempt(Reader.source("input", bytes.getBytes(StandardCharsets.ISO_8859_1)), Map.of())
                        .problem())
                .contains(name);
    }

    @ParameterizedTest
    @CsvSource({"g.tgf, TGF", "g.lgl, LGL", "g.g6, graph6"})
    void aFormatThatWouldPassForEdgesIsToldByItsEnding(String file, String name) {
        assertThat(Importer.attempt(Source.ofText(file, "1 A\n2 B\n#\n1 2\n"), Reader.options("--as graph"))
                        .problem())
                .contains(name);
    }
}
