package org.stiefelexplorer.files.internal.arrays;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.DecodedText;
import org.stiefelexplorer.files.internal.text.PlainNumbers;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.SparseMatrix;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

/** The text that Octave's save writes: for each variable, comments with its name, type and size, and then its numbers. */
public final class OctaveFormat implements Format {
    private static final Pattern START = Pattern.compile("(?m)^[#%] name: \\S+\\s*\\R[#%] type: \\S");
    private static final Pattern KEYWORD = Pattern.compile("[#%] (\\w+): (.*)");
    private static final Pattern NUMBERS =
            Pattern.compile("(global )?(float |u?int\\d+ )?(sparse )?(complex )?(bool ?)?(diagonal )?(scalar|matrix)?");

    /** A variable's comments. Its numbers start after {@code lastLine}. */
    private static final class Heading {
        final String name;
        final Map<String, String> keywords = new HashMap<>();
        List<Long> lengths = List.of();
        int lastLine;

        /** For a struct or a cell array, how many of its parts have been met. */
        long partsSeen;

        Heading(String name) {
            this.name = name;
        }

        String type() {
            return keywords.getOrDefault("type", "?");
        }

        long count(String keyword) {
            return PlainNumbers.requireWhole(keywords.getOrDefault(keyword, "1"), lastLine);
        }

        List<Long> shape() {
            return lengths.isEmpty() ? List.of(count("rows"), count("columns")) : lengths;
        }

        long parts() {
            return type().endsWith("struct")
                    ? count("length")
                    : type().endsWith("cell") ? shape().stream().reduce(1L, (a, b) -> a * b) : 0;
        }
    }

    @Override
    public boolean recognises(FileStart start) {
        return start.text().startsWith("# Created by Octave")
                || (start.text().stripLeading().matches("(?s)[#%].*")
                        && START.matcher(start.text()).find());
    }

    @Override
    public Content parse(Reading reading) throws IOException {
        DecodedText text = new DecodedText(reading.source());
        Variables variables = new Variables();
        for (Heading heading : headings(text)) {
            if (NUMBERS.matcher(heading.type()).matches()) {
                variables.add(heading.name, heading.shape(), () -> load(text, heading));
            } else if (heading.type().matches(".*(class|object|permutation).*")) {
                variables.addUnread(heading.name);
            }
        }
        return variables;
    }

    private static List<Heading> headings(DecodedText text) throws IOException {
        List<Heading> headings = new ArrayList<>();
        Deque<Heading> around = new ArrayDeque<>();
        text.forEachLine((number, line) -> {
            Matcher matcher = KEYWORD.matcher(line.strip());
            if (matcher.matches() && matcher.group(1).equals("name")) {
                Reading.requireSoFar("the number of variables", headings.size() + 1L, 10_000);
                headings.add(new Heading(path(matcher.group(2), around)));
                around.push(headings.get(headings.size() - 1));
            } else if (!around.isEmpty() && matcher.matches()) {
                around.element().keywords.putIfAbsent(matcher.group(1), matcher.group(2));
                around.element().lastLine = number;
            } else if (!around.isEmpty()
                    && around.element().lengths.isEmpty()
                    && around.element().keywords.containsKey("ndims")) {
                around.element().lengths = DecodedText.words(line).stream()
                        .map(word -> PlainNumbers.requireWhole(word, number))
                        .toList();
                around.element().lastLine = number;
            }
            return true;
        });
        return headings;
    }

    /** The next variable's full name. It is a part of the innermost one that still lacks some. */
    private static String path(String name, Deque<Heading> around) {
        while (!around.isEmpty()
                && around.element().partsSeen >= around.element().parts()) {
            around.pop();
        }
        if (around.isEmpty()) {
            return name;
        }
        Limits.requireAtMost("the depth of structs and cells", around.size(), 20);
        Heading parent = around.element();
        parent.partsSeen++;
        return parent.name + (parent.type().endsWith("cell") ? "{" + parent.partsSeen + "}" : "." + name);
    }

    /** Further dimensions continue the columns. */
    private static NumberArray load(DecodedText text, Heading heading) throws IOException {
        if (heading.type().contains("complex")) {
            throw Variables.complex();
        }
        long rows = heading.shape().get(0);
        long columns = (long)
                heading.shape().stream().skip(1).mapToDouble(length -> length).reduce(1, (a, b) -> a * b);
        NumberArray.requireShape(rows, columns);
        if (heading.type().contains("sparse")) {
            return sparse(text, heading, (int) rows, (int) columns);
        }
        Matrix matrix = NumberArray.allocate(rows, columns);
        boolean diagonal = heading.type().contains("diagonal");
        boolean byColumns = !heading.lengths.isEmpty();
        forEachNumber(text, heading, diagonal ? Math.min(rows, columns) : rows * columns, (k, value, line) -> {
            long i = diagonal ? k : byColumns ? k % rows : k / columns;
            long j = diagonal ? k : byColumns ? k / rows : k % columns;
            matrix.set((int) i, (int) j, value);
        });
        return NumberArray.of(matrix);
    }

    private static NumberArray sparse(DecodedText text, Heading heading, int rows, int columns) throws IOException {
        long entries = heading.count("nnz");
        Limits.requireAtMost("the number of entries", entries, (long) Limits.DENSE_SIDE * Limits.DENSE_SIDE);
        Limits.requireMemory("this array", 12.0 * entries);
        SparseMatrix.Builder builder = new SparseMatrix.Builder(rows, columns);
        int[] place = new int[2];
        forEachNumber(text, heading, 3 * entries, (k, value, line) -> {
            int part = (int) (k % 3);
            if (part == 2) {
                builder.add(place[0], place[1], value);
            } else if (value >= 1 && value <= (part == 0 ? rows : columns) && value == Math.rint(value)) {
                place[part] = (int) value - 1;
            } else {
                throw Reading.error(line, "this entry lies outside the " + rows + "×" + columns + " matrix.");
            }
        });
        return NumberArray.of(builder.build());
    }

    @FunctionalInterface
    private interface Values {
        void accept(long index, double value, int line);
    }

    private static void forEachNumber(DecodedText text, Heading heading, long announced, Values values)
            throws IOException {
        long[] seen = {0};
        text.forEachLine((number, line) -> {
            if (number <= heading.lastLine) {
                return true;
            }
            if (line.startsWith("#") || line.startsWith("%")) {
                return false;
            }
            for (String word : DecodedText.words(line)) {
                if (seen[0] == announced) {
                    throw Reading.error(number, heading.name + " has more numbers than its size announces.");
                }
                values.accept(seen[0]++, PlainNumbers.require(word, number), number);
            }
            return true;
        });
        if (seen[0] < announced) {
            throw new InputException("The file is cut short: " + heading.name + " ends after " + seen[0] + " of its "
                    + announced + " numbers.");
        }
    }
}
