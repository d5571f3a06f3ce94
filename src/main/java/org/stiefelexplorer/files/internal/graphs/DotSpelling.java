package org.stiefelexplorer.files.internal.graphs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.linalg.Work;

/**
 * Respells DOT where JGraphT reads it otherwise than Graphviz does.
 *
 * <p>JGraphT counts a node as part of a subgraph only where it first appears, so {@code b; a -> {b c}} would lose an
 * edge. Each subgraph therefore gets aliases of its nodes, which {@link #node} undoes. JGraphT also has no lists of
 * nodes with commas, and needs quotes around exponents and letters beyond Latin-1.
 *
 * <p>Its parser reads to the end of a subgraph to see whether an edge follows, and from there on takes time that grows
 * with the square of the subgraph's length. So a subgraph that only groups its statements loses its braces.
 */
final class DotSpelling {
    /** An open brace. */
    private static final class Scope {
        /** Its place in the respelt text, and that of the word "subgraph" if it has one. */
        private final int brace;

        private final int start;

        /** Whether it is an edge's end, or has defaults that are read and must not reach beyond it. */
        private boolean isNeeded;

        Scope(int start, int brace, boolean isNeeded) {
            this.start = start;
            this.brace = brace;
            this.isNeeded = isNeeded;
        }
    }

    private static final char ALIAS = '\uE000';
    private static final String GAP = "(?:\\s++|//.*+|(?m:^#.*+)|/\\*[\\s\\S]*?\\*/)*+";
    private static final String NAME = "\"[^\"\\\\]*+(?:\\\\[\\s\\S][^\"\\\\]*+)*+\""
            + "|-?[\\d.]++(?:[eE][-+]?\\d++)?+(?![\\w\\P{ASCII}])|[\\w\\P{ASCII}]++";
    private static final String PORTS = "(?:\\s*+:\\s*+(?:" + NAME + "))*+";
    private static final Pattern TOKEN = Pattern.compile(GAP + "(?:(" + NAME + ")|(-[->]|[\\s\\S]))");
    private static final Pattern EQUALS = Pattern.compile(GAP + "=");
    private static final Pattern ARROW = Pattern.compile(GAP + "-[->]");
    private static final Pattern REST_OF_LIST =
            Pattern.compile(PORTS + "(?:" + GAP + "," + GAP + "(?:" + NAME + ")" + PORTS + ")++");
    private static final Pattern KEYWORD = Pattern.compile("(?i)node|edge|graph|subgraph");
    private static final Pattern PLAIN = Pattern.compile("\\w++|-?[\\d.]++");

    private final String text;
    private final StringBuilder out;

    /** The innermost first. */
    private final Deque<Scope> scopes = new ArrayDeque<>();

    /** The scope that the word "subgraph" has announced, until its brace comes. */
    private @Nullable Scope announced;

    /** The word before the last list of attributes. */
    private String described = "";

    private int place;
    private boolean inAttributes;
    private String previous = "";

    /** Where the list of nodes ends that is being put in braces, or −1. */
    private int endOfList = -1;

    private DotSpelling(String text) {
        this.text = text;
        this.out = new StringBuilder(text.length());
    }

    static String of(String text) {
        return new DotSpelling(text).respelt();
    }

    /** The node that an id of the respelt text stands for. */
    static String node(String id) {
        int mark = id.lastIndexOf(ALIAS);
        return mark < 0 ? id : id.substring(0, mark);
    }

    private String respelt() {
        Matcher token = TOKEN.matcher(text).useAnchoringBounds(false).useTransparentBounds(true);
        for (int count = 0; token.region(place, text.length()).lookingAt(); count++) {
            if (count % 4096 == 0) {
                Work.checkpoint();
            }
            int start = Math.max(token.start(1), token.start(2));
            out.append(text, place, start);
            place = text.charAt(start) == '<' ? endOfHtml(start) : token.end();
            String word = text.substring(start, place);
            if (token.start(1) >= 0 || (word.startsWith("<") && word.endsWith(">"))) {
                name(word);
            } else {
                sign(word);
            }
            previous = word;
            if (endOfList >= 0 && place >= endOfList) {
                endOfList = -1;
                sign("}");
            }
        }
        return out.append(text, place, text.length()).append('\n').toString();
    }

    private int endOfHtml(int start) {
        int end = start + 1;
        for (int depth = 1; depth > 0 && end < text.length(); end++) {
            depth += text.charAt(end) == '<' ? 1 : text.charAt(end) == '>' ? -1 : 0;
        }
        return end;
    }

    private void sign(String sign) {
        switch (sign) {
            case "{" -> {
                scopes.push(
                        announced == null
                                ? new Scope(out.length(), out.length(), scopes.isEmpty() || isAfterArrow())
                                : new Scope(announced.start, out.length(), announced.isNeeded || scopes.isEmpty()));
                announced = null;
            }
            case "}" -> {
                Scope closed = scopes.poll();
                if (closed != null && !closed.isNeeded && endOf(ARROW, place) < 0) {
                    IntStream.rangeClosed(closed.start, closed.brace)
                            .filter(i -> out.charAt(i) != '\n')
                            .forEach(i -> out.setCharAt(i, ' '));
                    out.append(' ');
                    return;
                }
            }
            case "[" -> {
                inAttributes = true;
                described = previous.equals("]") ? described : previous;
            }
            case "]" -> inAttributes = false;
            default -> {}
        }
        out.append(!inAttributes && (sign.equals(",") || sign.equals(";")) ? " " : sign);
    }

    private boolean isAfterArrow() {
        return previous.equals("->") || previous.equals("--");
    }

    /** Whether this word names an attribute that is read, among the defaults for nodes or for edges. */
    private boolean isDefaultThatCounts(String word) {
        String name = word.replace("\"", "");
        return inAttributes
                && !previous.equals("=")
                && (described.equalsIgnoreCase("edge")
                        ? !DotFormat.DRAWING.matcher(name).matches()
                        : described.equalsIgnoreCase("node")
                                && (name.equalsIgnoreCase("label") || name.equalsIgnoreCase("name")));
    }

    private void name(String word) {
        if (word.equalsIgnoreCase("subgraph")) {
            announced = new Scope(out.length(), out.length(), isAfterArrow());
        } else if (!scopes.isEmpty() && isDefaultThatCounts(word)) {
            scopes.element().isNeeded = true;
        }
        boolean isEnclosed = word.startsWith("\"") || word.startsWith("<");
        String enclosed = isEnclosed ? word : "\"" + word + "\"";
        boolean isNode = !inAttributes
                && !scopes.isEmpty()
                && !previous.equals("=")
                && !previous.equals(":")
                && !previous.equalsIgnoreCase("subgraph")
                && !KEYWORD.matcher(word).matches()
                && endOf(EQUALS, place) < 0;
        if (isNode && !previous.equals(",")) {
            int end = endOf(REST_OF_LIST, place);
            if (end >= 0 && (isAfterArrow() || endOf(ARROW, end) >= 0)) {
                endOfList = end;
                sign("{");
            }
        }
        if (isNode && scopes.size() > 1) {
            int last = enclosed.length() - 1;
            out.append(enclosed, 0, last)
                    .append(ALIAS)
                    .append(scopes.element().brace)
                    .append(enclosed.charAt(last));
        } else {
            out.append(PLAIN.matcher(word).matches() ? word : enclosed);
        }
    }

    private int endOf(Pattern pattern, int from) {
        Matcher matcher = pattern.matcher(text).useAnchoringBounds(false).region(from, text.length());
        return matcher.lookingAt() ? matcher.end() : -1;
    }
}
