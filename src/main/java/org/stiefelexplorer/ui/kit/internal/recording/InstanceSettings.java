package org.stiefelexplorer.ui.kit.internal.recording;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.files.internal.own.Attachment;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.TightForm;
import org.stiefelexplorer.relaxation.SolverSettings;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.OutsideFrames;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.internal.instance.Choice;
import org.stiefelexplorer.ui.kit.internal.instance.CurrentInstance;
import org.stiefelexplorer.ui.kit.internal.instance.Example;
import org.stiefelexplorer.ui.kit.internal.instance.RunRequest;

/** The settings {@code generate}, {@code instance} and {@code run}, which name any instance and how it is solved. */
public final class InstanceSettings {
    private InstanceSettings() {}

    /** The second consumer gets a change to the settings of the instance on show. */
    public static void declare(Script script, Consumer<Choice> show, Consumer<UnaryOperator<RunSettings>> configure) {
        script.setting("generate", text -> new Choice.Generated(recipe(text)), show::accept);
        script.attaching(
                "instance", (name, attachments) -> attachments.get(name).choice(), show::accept);
        script.setting("run", InstanceSettings::run, configure);
    }

    private static Recipe recipe(String text) {
        Terms terms = Terms.read(text, "family", "n", "m", "rank", "seed", "form");
        Recipe usual = CurrentInstance.OPENING;
        int m = terms.get("m", Fields::integer, usual.m());
        return new Recipe(
                terms.get("family", Family::byId, usual.family()),
                terms.get("n", Fields::integer, Math.max(m, usual.n())),
                m,
                terms.get("rank", Fields::integer, usual.rank()),
                terms.get("seed", Fields::whole, usual.seed()),
                terms.get("form", TightForm::byId, TightForm.BASIS));
    }

    /** All of a run's settings but its schemes and their number of samples. */
    public static UnaryOperator<RunSettings> run(String text) {
        Terms terms = Terms.read(text, "seed", "keep", "constructed", "tolerance", "time-limit");
        RunSettings usual = CurrentInstance.DEFAULTS;
        RunSettings read = new RunSettings(
                List.of(),
                1,
                terms.get("seed", Fields::whole, usual.seed()),
                new SolverSettings(
                        terms.get("tolerance", Fields::number, usual.solver().tolerance()),
                        terms.get("time-limit", Fields::number, usual.solver().timeLimit())),
                terms.get(
                        "constructed",
                        word -> Script.oneOf("constructed", word, Map.of("yes", true, "no", false)),
                        true),
                terms.get("keep", Fields::integer, 0));
        return before -> read.withHeuristics(before.heuristics()).withSamples(before.samples());
    }

    /** Records an instance. Frames from outside among the schemes travel with it, since they belong to it. */
    public static void record(
            Recording recording, RunRequest request, Choice choice, List<Example> examples, List<Heuristic> schemes) {
        Optional<Instance> built = request.known();
        List<OutsideFrames> frames = schemes.stream()
                .filter(OutsideFrames.class::isInstance)
                .map(OutsideFrames.class::cast)
                .filter(brought -> built.filter(brought::supports).isPresent())
                .toList();
        Optional<Example> example =
                examples.stream().filter(each -> each.choice().equals(choice)).findFirst();
        if (frames.isEmpty() && example.isPresent()) {
            recording.set("example", example.get().id());
        } else if (frames.isEmpty() && choice instanceof Choice.Generated generated) {
            recording.set("generate", terms(generated.recipe()));
        } else {
            recording.attach(() -> new Attachment(request.instance(), Optional.empty(), frames));
        }
        record(recording, "run", request.settings());
    }

    private static Terms terms(Recipe recipe) {
        Terms terms = new Terms().with("family", recipe.family().id());
        if (recipe.family().usesN()) {
            terms.with("n", recipe.n());
        }
        terms.with("m", recipe.m())
                .withUnless("rank", recipe.rank(), CurrentInstance.OPENING.rank())
                .withUnless("seed", recipe.seed(), CurrentInstance.OPENING.seed());
        return recipe.family() == Family.TIGHT
                ? terms.with("form", recipe.form().id())
                : terms;
    }

    /** Records what {@link #run} reads. */
    public static void record(Recording recording, String name, RunSettings settings) {
        SolverSettings usual = CurrentInstance.DEFAULTS.solver();
        recording.set(
                name,
                new Terms()
                        .with("seed", settings.seed())
                        .withUnless("keep", settings.keptFactors(), 0)
                        .withUnless("constructed", settings.useConstruction() ? "yes" : "no", "yes")
                        .withUnless("tolerance", settings.solver().tolerance(), usual.tolerance())
                        .withUnless("time-limit", settings.solver().timeLimit(), usual.timeLimit()));
        if (Double.isFinite(settings.solver().timeLimit())) {
            recording.omit("The solver has a time limit, so another computer may reach another bound.");
        }
    }
}
