package org.stiefelexplorer.files.internal.graphs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.DecodedText;
import org.stiefelexplorer.files.internal.text.PlainNumbers;

/** DIMACS graphs: comments that start with c, a line "p edge nodes edges", and a line "e from to [weight]" for each edge. */
public final class DimacsFormat implements Format {
    private static final Pattern PROBLEM = Pattern.compile("(?m)^[ \\t]*p[ \\t]+[a-zA-Z]+[ \\t]+\\d+[ \\t]+\\d+");

    @Override
    public boolean recognises(FileStart start) {
        Matcher matcher = PROBLEM.matcher(start.text());
        return matcher.find()
                && start.text()
                        .substring(0, matcher.start())
                        .lines()
                        .map(String::strip)
                        .allMatch(line -> line.isEmpty() || isComment(line));
    }

    private static boolean isComment(String line) {
        return line.startsWith("c") || line.startsWith("#") || line.startsWith("%");
    }

    @Override
    public Content parse(Reading reading) throws IOException {
        List<String> names = new ArrayList<>();
        EdgeSet edges = new EdgeSet();
        long[] announcement = new long[2];
        new DecodedText(reading.source()).forEachLine((line, text) -> {
            List<String> words = DecodedText.words(text);
            String tag = words.isEmpty() || isComment(words.get(0)) ? "" : words.get(0);
            if (tag.equals("p") && names.isEmpty() && words.size() >= 4) {
                names.addAll(EdgeSet.numbers(PlainNumbers.requireWhole(words.get(2), line), 1));
                announcement[0] = PlainNumbers.requireWhole(words.get(3), line);
                announcement[1] = line;
            } else if (tag.matches("[ea]") && (words.size() == 3 || words.size() == 4)) {
                IntUnaryOperator node =
                        j -> EdgeSet.index(PlainNumbers.requireWhole(words.get(j), line), 1, names.size(), line);
                edges.add(
                        node.applyAsInt(1),
                        node.applyAsInt(2),
                        words.size() == 4 ? PlainNumbers.require(words.get(3), line) : 1,
                        line);
            } else if (!tag.isEmpty() && !tag.equals("n")) {
                throw Reading.error(
                        line,
                        "a DIMACS edge reads \"e from to\", perhaps with a weight, but this is " + Reading.quoted(text)
                                + ".");
            }
            return true;
        });
        edges.requireCount(announcement[0], (int) announcement[1]);
        return new ParsedGraph(edges.graph(names, reading));
    }
}
