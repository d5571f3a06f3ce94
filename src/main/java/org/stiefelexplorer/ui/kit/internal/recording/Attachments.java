package org.stiefelexplorer.ui.kit.internal.recording;

import java.util.HashMap;
import java.util.Map;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.files.internal.own.Attachment;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.internal.instance.Choice;

/** The instances of one lesson, each read once. They are all that a setting can open, apart from the gallery. */
public final class Attachments {
    /** An attachment, with the one choice that stands for it in all steps, so that they share its solve. */
    public record Item(Attachment content, Choice.Given choice) {}

    private final Map<String, Lesson.Entry> texts;
    private final Map<String, Item> read = new HashMap<>();

    public Attachments(Map<String, Lesson.Entry> texts) {
        this.texts = texts;
    }

    public Item get(String name) {
        Lesson.Entry json = texts.get(name);
        if (json == null) {
            throw new InputException("No instance named \"" + name + "\" is attached to this lesson."
                    + (texts.isEmpty()
                            ? " A lesson cannot open other files."
                            : " It has " + String.join(", ", texts.keySet()) + "."));
        }
        return read.computeIfAbsent(name, any -> {
            try {
                Attachment content = Attachment.read(name, json.text());
                return new Item(content, new Choice.Given(Loaded.unsaved(content.instance())));
            } catch (InputException mistake) {
                throw new InputException(
                        "The instance attached after line " + json.line() + " cannot be used. " + mistake.getMessage(),
                        mistake);
            }
        });
    }
}
