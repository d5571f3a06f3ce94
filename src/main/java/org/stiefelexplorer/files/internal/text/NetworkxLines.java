package org.stiefelexplorer.files.internal.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stiefelexplorer.files.internal.Reading;

/** Rewrites what networkx's write_edgelist adds to a line: nodes that are tuples, and a dictionary of attributes. */
final class NetworkxLines {
    private static final Pattern DICTIONARY = Pattern.compile("\\{('.*)?}\\s*$");
    private static final Pattern ENTRY = Pattern.compile("[{ ]'([^']*)': ?(?:np\\.\\w+\\()?([^,})]*)");
    private static final Pattern TUPLES = Pattern.compile("\\s*\\([^()]*,.*\\)[\\s,;|]+\\(.*");

    private final Set<String> leftOut = new LinkedHashSet<>();
    private boolean hasTuples;

    /** With tuples in quotes, and the weight in place of the dictionary. */
    String plain(String line) {
        String bare = line.stripTrailing().endsWith("}") ? withWeight(line) : line;
        hasTuples = hasTuples
                || (bare.startsWith("(")
                        && bare.length() < 1_000
                        && TUPLES.matcher(bare).matches());
        // In an adjacency list, a line may have a single node.
        return hasTuples && bare.startsWith("(") ? quoted(bare) : bare;
    }

    private String withWeight(String line) {
        Matcher dictionary = DICTIONARY.matcher(line);
        if (!dictionary.find() || dictionary.start() == 0) {
            return line;
        }
        String ends = line.substring(0, dictionary.start());
        String weight = ends.endsWith(" ") ? "" : "1";
        for (Matcher entry = ENTRY.matcher(dictionary.group()); entry.find(); ) {
            if (entry.group(1).equals("weight")) {
                weight = entry.group(2);
            } else if (leftOut.size() < 100) {
                leftOut.add(entry.group(1));
            }
        }
        return ends + weight;
    }

    private static String quoted(String line) {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            text.append(c == '(' && depth++ == 0 ? "\"" : "").append(c).append(c == ')' && --depth == 0 ? "\"" : "");
        }
        return text.toString();
    }

    void noteLeftOut(Reading reading) {
        if (!leftOut.isEmpty()) {
            reading.note("Left out the edges' " + Reading.listed(List.copyOf(leftOut))
                    + ": of a dictionary, only \"weight\" is read.");
        }
    }
}
