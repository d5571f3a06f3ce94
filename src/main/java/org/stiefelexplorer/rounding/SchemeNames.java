package org.stiefelexplorer.rounding;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.stiefelexplorer.problem.InputException;

/** What a user may call a scheme. The name becomes a JSON key and part of a file's name, on systems that ignore case. */
public final class SchemeNames {
    private static final int LONGEST = 40;
    private static final String FORBIDDEN = "/\\:*?\"<>|=,";

    private SchemeNames() {}

    /** The name without the spaces around it, if it can be used. */
    public static String checked(String given) {
        String name = given.strip();
        if (name.isEmpty()) {
            throw new InputException("A scheme needs a name.");
        }
        if (name.codePointCount(0, name.length()) > LONGEST) {
            throw new InputException("A scheme's name has at most " + LONGEST + " characters, and \"" + name + "\" has "
                    + name.codePointCount(0, name.length()) + ".");
        }
        OptionalInt forbidden = name.chars()
                .filter(letter -> Character.isISOControl(letter) || FORBIDDEN.indexOf(letter) >= 0)
                .findFirst();
        if (forbidden.isPresent()) {
            char letter = (char) forbidden.getAsInt();
            throw new InputException("The name \"" + name + "\" cannot be used, because it has "
                    + (Character.isISOControl(letter) ? "a control character" : "the sign " + letter) + " in it.");
        }
        if (name.equals("all") || name.equals("none")) {
            throw new InputException("The name \"" + name + "\" has a meaning in lists of schemes. Choose another.");
        }
        if (isBuiltIn(name)) {
            throw new InputException("The name \"" + name + "\" belongs to a built-in scheme. Choose another.");
        }
        return name;
    }

    private static boolean isBuiltIn(String name) {
        return Stream.of(Scheme.values())
                .anyMatch(scheme ->
                        scheme.id().equalsIgnoreCase(name) || scheme.title().equalsIgnoreCase(name));
    }

    /** Reads ids separated by commas, or "all" for the built-in schemes, or "none". The ids may be of these others. */
    public static List<Heuristic> parseList(String text, List<? extends Heuristic> others) {
        if (List.of("all", "none").contains(text.strip())) {
            return List.copyOf(Scheme.parseList(text));
        }
        return Stream.of(text.split(",", -1))
                .map(id -> byId(id.strip(), others))
                .distinct()
                .toList();
    }

    /** The one among these others that has the id, or else the built-in scheme. */
    public static Heuristic byId(String id, List<? extends Heuristic> others) {
        return others.stream()
                .<Heuristic>map(scheme -> scheme)
                .filter(scheme -> scheme.id().equals(id))
                .findFirst()
                .orElseGet(() -> Scheme.byId(id));
    }

    /** Refuses schemes that could not be told apart in a table or a file. */
    public static void requireDistinct(List<? extends Heuristic> schemes) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Heuristic scheme : schemes) {
            if (!seen.add(scheme instanceof Scheme ? scheme.id() : checked(scheme.id()))) {
                throw new InputException("Two schemes are named \"" + scheme.id() + "\". Give each a name of its own.");
            }
        }
    }
}
