package org.stiefelexplorer.files.internal.text;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.stiefelexplorer.files.DecimalMark;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.problem.Limits;

/** Tells nodes such as #music from comments, in a list of edges that is separated by spaces. */
final class HashNames {
    private static final Pattern HEADER = Pattern.compile("(?i)#(source|src|from|node|u$).*");

    private final Set<String> plainNames = new HashSet<>();
    private final Map<String, Integer> lineOfFirstWord = new LinkedHashMap<>();
    private boolean isCertain;
    private boolean isPossible = true;

    private HashNames() {}

    static boolean isName(String word) {
        return word.length() > 1 && word.charAt(0) == '#' && Character.isLetterOrDigit(word.charAt(1));
    }

    /** Whether a line that starts with such a word has the shape of an edge. */
    static boolean isEdge(List<String> words) {
        return (words.size() == 2 || (words.size() == 3 && isNumber(words.get(2))))
                && isName(words.get(0))
                && !(HEADER.matcher(words.get(0)).matches() && !isName(words.get(1)));
    }

    private static boolean isNumber(String word) {
        return !Double.isNaN(DecimalMark.POINT.parse(word)) || !Double.isNaN(DecimalMark.COMMA.parse(word));
    }

    /** Whether the file has such nodes. They show as an edge's second end; as first ends alone they are asked about. */
    static boolean areIn(DecodedText text, Reading reading) throws IOException {
        HashNames scan = new HashNames();
        text.forEachLine(scan::take);
        if (!scan.isPossible) {
            return false;
        }
        // An edge that was commented out starts with a node that the others know.
        scan.lineOfFirstWord.keySet().removeIf(word -> scan.plainNames.contains(word.substring(1)));
        if (!scan.isCertain && scan.lineOfFirstWord.isEmpty() && !reading.hasAny(Option.HASH)) {
            return false;
        }
        List<Offer.Choice> choices = List.of(
                new Offer.Choice("name", "they are names of nodes"),
                new Offer.Choice("comment", "they start comments"));
        String choice = scan.isCertain || scan.lineOfFirstWord.isEmpty()
                ? reading.choose(Option.HASH, choices, "name", "")
                : reading.suggest(Option.HASH, choices, "name", scan.doubt());
        if (choice.equals("name")) {
            reading.note("Words that start with # were read as names.", "Give --hash comment if they start comments.");
        }
        return choice.equals("name");
    }

    private String doubt() {
        Map.Entry<String, Integer> first = lineOfFirstWord.entrySet().iterator().next();
        return "Line " + first.getValue() + " starts with " + Reading.quoted(first.getKey())
                + ", so it could be an edge or a comment.";
    }

    private boolean take(int number, String line) {
        List<String> words = DecodedText.words(line);
        if (words.isEmpty() || CellSplitter.isComment(line.strip())) {
            if (isEdge(words)) {
                isCertain |= isName(words.get(1));
                lineOfFirstWord.putIfAbsent(words.get(0), number);
            }
        } else if (words.size() == 1) {
            isPossible = !isNumber(words.get(0)) || plainNames.isEmpty();
        } else {
            isCertain |=
                    isName(words.get(0)) || (isName(words.get(1)) && (words.size() == 2 || isNumber(words.get(2))));
            plainNames.addAll(words.subList(0, 2));
        }
        return isPossible && plainNames.size() + lineOfFirstWord.size() <= 10 * Limits.NODES;
    }
}
