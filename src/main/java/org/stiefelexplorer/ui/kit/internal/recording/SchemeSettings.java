package org.stiefelexplorer.ui.kit.internal.recording;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.OutsideFrames;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.rounding.SchemeNames;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.internal.schemes.SchemeShelf;

/** A scheme as a setting's value. A lesson shows its own schemes without putting them on the user's shelf. */
public final class SchemeSettings {
    private static final Pattern FRAMES = Pattern.compile("([^:]+):\\s*frames=(.*)");
    private static final Pattern LOOK = Pattern.compile("(.*:.*)\\blook=(\\d{1,6})");

    private SchemeSettings() {}

    /** An id; or "name: recipe", which may end in "look=2"; or "name: frames=" with the name of an attached instance. */
    public static Supplier<Heuristic> read(String text, Attachments attachments, SchemeShelf shelf) {
        Matcher frames = FRAMES.matcher(text);
        Matcher look = LOOK.matcher(text);
        Heuristic scheme;
        if (frames.matches()) {
            scheme = Script.oneOf(
                    "scheme",
                    frames.group(1).strip(),
                    attachments.get(frames.group(2)).content().frames().stream()
                            .collect(toMap(Heuristic::id, each -> each, (first, second) -> first)));
        } else if (look.matches()) {
            BuiltScheme built = BuiltScheme.parse(look.group(1).strip());
            scheme = new BuiltScheme(built.id(), built.recipe(), Integer.parseInt(look.group(2)));
        } else if (text.contains(":")) {
            BuiltScheme built = BuiltScheme.parse(text);
            return () -> shelf.borrow(built);
        } else {
            scheme = SchemeNames.byId(text, shelf.own());
        }
        return () -> scheme;
    }

    /** The schemes with one more, in place of any of its name. */
    public static List<Heuristic> with(List<Heuristic> schemes, Heuristic added) {
        return Stream.concat(
                        schemes.stream().filter(other -> !other.id().equalsIgnoreCase(added.id())), Stream.of(added))
                .toList();
    }

    /** Records the ticked schemes, after the instance that frames from outside would belong to. */
    public static void record(Recording recording, List<Heuristic> schemes, Optional<Instance> instance) {
        String builtIn = schemes.stream()
                .filter(Scheme.class::isInstance)
                .map(Heuristic::id)
                .collect(joining(", "));
        recording.set("schemes", builtIn.isEmpty() ? "none" : builtIn);
        schemes.stream()
                .filter(scheme -> !(scheme instanceof Scheme))
                .forEach(scheme -> record(recording, "scheme", scheme, instance));
    }

    public static void record(Recording recording, String name, Heuristic scheme, Optional<Instance> instance) {
        if (scheme instanceof Scheme) {
            recording.set(name, scheme.id());
        } else if (scheme instanceof BuiltScheme built) {
            recording.set(name, built.text() + " look=" + built.look());
        } else if (scheme instanceof OutsideFrames
                && instance.filter(scheme::supports).isPresent()) {
            recording.naming(name, attached -> scheme.id() + ": frames=" + attached);
        } else {
            recording.omit("The scheme \"" + scheme.id() + "\" is left out, since "
                    + (scheme instanceof OutsideFrames
                            ? "its frames are not for this instance."
                            : "it is a program's own code."));
        }
    }
}
