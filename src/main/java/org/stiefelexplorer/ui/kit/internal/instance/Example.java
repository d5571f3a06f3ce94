package org.stiefelexplorer.ui.kit.internal.instance;

import java.util.function.Supplier;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.ui.kit.Loaded;

/**
 * An instance that a screen offers because it shows that screen's point.
 *
 * @param id its name in lessons
 */
public record Example(String id, String title, Choice choice) {
    public static Example of(String id, String title, Recipe recipe) {
        return new Example(id, title, new Choice.Generated(recipe));
    }

    /** A small instance, which is built once, when it is first needed. */
    public static Example of(String id, String title, Supplier<Loaded> builder) {
        return new Example(id, title, new Choice.Bundled(title, builder));
    }
}
