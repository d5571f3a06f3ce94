package org.stiefelexplorer.ui.lessons;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.files.internal.own.Attachment;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.kit.internal.recording.Recording;
import org.stiefelexplorer.ui.kit.internal.saving.OnShow;

/**
 * A screen as a step sets it up.
 *
 * @param settings each as "name = value"
 * @param panels those that have the screen to themselves, or none for all
 * @param attachments the JSON of the instances that the settings name
 * @param omissions what was on show and could not be recorded, in sentences
 */
record RecordedView(
        Screen screen,
        List<String> settings,
        List<String> panels,
        Map<String, String> attachments,
        List<String> omissions) {
    private static final String TIMES = "Times are not recorded. They are measured again when the step is played.";
    private static final Set<String> TIMED_PANELS = Set.of("sweep-time", "times", "value-time", "results", "bounds");
    private static final Set<String> PAGED_PANELS = Set.of("elements", "reflections");
    private static final Pattern LAST_WORD = Pattern.compile("[\\w-]+$");

    /** Takes the screen as it is now. The supplier is for a job, since it writes out the instance. */
    static Supplier<RecordedView> of(Screen screen) {
        Recording recording = screen.model().script().record();
        ViewSettings.record(screen, recording);
        List<String> shown =
                ViewSettings.shown(screen.view(), Card.class).map(Card::getId).toList();
        if (shown.stream().anyMatch(TIMED_PANELS::contains)) {
            recording.omit(TIMES);
        }
        if (shown.stream().anyMatch(PAGED_PANELS::contains)) {
            recording.omit("The page of tiles is not recorded. The step opens at the tile that is chosen.");
        }
        if (screen.model() instanceof OnShow show
                && show.currentRun().filter(run -> run.progress() < 1).isPresent()) {
            recording.omitUnfinished();
        }
        List<String> panels = screen.view().singled().get().stream().sorted().toList();
        return () -> {
            Optional<Attachment> instance = recording.attachment().map(Supplier::get);
            Optional<String> json = instance.map(Attachment::text);
            String name = instance.map(Attachment::instance)
                    .map(Instance::name)
                    .map(title -> name(title, json.orElseThrow()))
                    .orElse("");
            return new RecordedView(
                    screen,
                    recording.lines(name),
                    panels,
                    json.map(text -> Map.of(name, text)).orElse(Map.of()),
                    recording.omissions());
        };
    }

    /** It follows from the content, so that steps with one instance carry it once. */
    private static String name(String title, String json) {
        return slug(title, "instance") + "-"
                + UUID.nameUUIDFromBytes(json.getBytes(UTF_8)).toString().substring(0, 8);
    }

    /** A title as part of a name that is safe on every system. */
    static String slug(String title, String otherwise) {
        String words = Normalizer.normalize(title, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String slug = words.substring(0, Math.min(40, words.length())).replaceAll("^-|-$", "");
        return slug.isEmpty() ? otherwise : slug;
    }

    /** As a file has it. */
    static RecordedView read(Screen screen, List<Lesson.Entry> settings, String panels, Lesson lesson) {
        Map<String, String> named = new HashMap<>();
        settings.stream()
                .flatMap(setting -> LAST_WORD.matcher(setting.text()).results().map(MatchResult::group))
                .forEach(word -> Optional.ofNullable(lesson.attachments().get(word))
                        .ifPresent(json -> named.put(word, json.text())));
        return new RecordedView(
                screen,
                settings.stream().map(Lesson.Entry::text).toList(),
                Pattern.compile("[,\\s]+")
                        .splitAsStream(panels)
                        .filter(id -> !id.isEmpty())
                        .toList(),
                Map.copyOf(named),
                List.of());
    }

    /** As an answer, whose settings are applied on top of whatever the scene has become. */
    RecordedView afresh() {
        return new RecordedView(
                screen,
                Stream.concat(Stream.of(ViewSettings.RESET), settings.stream()).toList(),
                panels,
                attachments,
                omissions);
    }

    /** As a view that stands alone, for an answer that builds on this scene. */
    RecordedView after(RecordedView scene) {
        Map<String, String> both = new HashMap<>(scene.attachments);
        both.putAll(attachments);
        return new RecordedView(
                screen,
                Stream.concat(scene.settings.stream(), settings.stream()).toList(),
                panels,
                Map.copyOf(both),
                omissions);
    }

    /** The omissions that the author should hear of at once. Times are on most screens, and surprise nobody. */
    Optional<String> warning() {
        return omissions.stream()
                .filter(sentence -> !sentence.equals(TIMES))
                .reduce((first, second) -> first + " " + second);
    }

    boolean hasSidebar() {
        return panels.contains(Staging.SETTINGS);
    }

    RecordedView withSidebar(boolean shown) {
        List<String> next = Stream.concat(
                        panels.stream().filter(id -> !id.equals(Staging.SETTINGS)),
                        Stream.of(Staging.SETTINGS).filter(any -> shown))
                .toList();
        return new RecordedView(screen, settings, next, attachments, omissions);
    }

    /** What the author is told that it holds. */
    String summary() {
        long characters =
                attachments.values().stream().mapToLong(String::length).sum();
        return screen.title()
                + (characters == 0
                        ? ""
                        : ", with its instance in the lesson (" + Numbers.count((characters + 999) / 1000) + " kB)");
    }
}
