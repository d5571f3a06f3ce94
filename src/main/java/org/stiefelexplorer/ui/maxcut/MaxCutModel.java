package org.stiefelexplorer.ui.maxcut;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.experiment.Effort;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.RunProgress;
import org.stiefelexplorer.ui.kit.ScreenModel;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.Slot;
import org.stiefelexplorer.ui.kit.internal.saving.OnShow;

/** The graph, the hyperplane on show, and the game against it. */
public final class MaxCutModel extends ScreenModel implements OnShow {
    static final List<Family> FAMILIES =
            Stream.of(Family.values()).filter(Family::isGraph).toList();

    private static final Recipe FIRST = new Recipe(Family.RANDOM_GRAPH, 10, 10, Recipe.DEFAULT_RANK, 7);
    static final int SAMPLES = 1_000;

    /** A graph that is drawn, or one that is still to be generated or laid out. */
    private record State(
            Optional<Recipe> recipe, Supplier<Drawing> source, Optional<Drawing> drawing, boolean isRearranged) {
        /** A canvas with no node, which is no graph yet. */
        static final State BLANK = new State(Optional.empty(), () -> Drawing.ofOneNode(0, 0), Optional.empty());

        State(Optional<Recipe> recipe, Supplier<Drawing> source, Optional<Drawing> drawing) {
            this(recipe, source, drawing, false);
        }

        static State of(Recipe recipe) {
            return new State(Optional.of(recipe), () -> Drawing.of(recipe), Optional.empty());
        }

        static State of(Drawing drawing, Optional<Recipe> recipe) {
            return new State(recipe, () -> drawing, Optional.of(drawing));
        }
    }

    /** What a click in the graph does. */
    enum Mode {
        FLIP,
        EDIT
    }

    private record Snapshot(State state, Recipe recipe, long seed, Optional<Instance> lastDrawn) {}

    private record Partial(Drawing drawing, Optional<CutStudy> study) {}

    private final Slot<Drawing> drawing = new Slot<>();
    private final Slot<CutStudy> study = new Slot<>();
    private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.FLIP);
    private final BooleanProperty sidesApart = new SimpleBooleanProperty();
    private final BooleanProperty revealsOptimum = new SimpleBooleanProperty();
    private final MatchModel match;
    private final ObjectProperty<Optional<Object>> selected = new SimpleObjectProperty<>(Optional.empty());

    private State state = State.of(FIRST);
    private Recipe recipe = FIRST;
    private long seed = FIRST.seed();
    private Optional<Run> restored = Optional.empty();

    /** The last graph that was drawn, which closing asks about even when another has replaced it. */
    private Optional<Instance> lastDrawn = Optional.empty();

    public MaxCutModel(Desk desk) {
        super(desk);
        remember(() -> new Snapshot(state, recipe, seed, lastDrawn), this::restore);
        match = new MatchModel(desk, this, study);
        remember(match::aim, match::setAim);
        remember(match.position());
        remember(match.frameNumber());
        remember(sidesApart);
        rememberPlace(mode);
        rememberPlace(revealsOptimum);
        rememberResults(study);
        desk.instances().onChange(this::touched);
        mode.subscribe(() -> {
            selected.set(Optional.empty());
            touched();
        });
    }

    private void restore(Snapshot snapshot) {
        boolean onlyMoved = seed == snapshot.seed
                && state.drawing.isPresent()
                && state.drawing.map(Drawing::instance).equals(snapshot.state.drawing.map(Drawing::instance));
        recipe = snapshot.recipe;
        seed = snapshot.seed;
        lastDrawn = snapshot.lastDrawn;
        if (onlyMoved) {
            state = snapshot.state;
            state.drawing.ifPresent(drawing::set);
        } else {
            enter(snapshot.state);
        }
    }

    @Override
    protected void declare(Script script) {
        MaxCutScript.declare(this, script);
        MaxCutRecorder.declare(this, script);
    }

    Slot<Drawing> drawing() {
        return drawing;
    }

    Slot<CutStudy> study() {
        return study;
    }

    MatchModel match() {
        return match;
    }

    ObjectProperty<Mode> mode() {
        return mode;
    }

    boolean isEditing() {
        return mode.get() == Mode.EDIT || isBlank();
    }

    boolean isBlank() {
        return state.equals(State.BLANK);
    }

    BooleanProperty sidesApart() {
        return sidesApart;
    }

    /** Whether the score shows the optimum even while a lesson asks a question. */
    BooleanProperty revealsOptimum() {
        return revealsOptimum;
    }

    /** A {@link GraphFigures.NodeKey} or an edge. */
    ObjectProperty<Optional<Object>> selected() {
        return selected;
    }

    /** The generator's settings, which describe the graph only while it {@link #isGenerated}. */
    Recipe recipe() {
        return recipe;
    }

    boolean isGenerated() {
        return state.recipe.isPresent();
    }

    long seed() {
        return seed;
    }

    @Override
    public Optional<Run> currentRun() {
        return study.get().map(CutStudy::run);
    }

    @Override
    public Optional<Instance> instance() {
        return drawing.get().map(Drawing::instance);
    }

    @Override
    public Optional<Matrix> places() {
        return drawing.get().map(Drawing::places);
    }

    public Optional<Loaded> source() {
        return drawing.get().map(now -> desk.instances().named(now.source()));
    }

    /** The graph that would be lost if the window closed: the last that was drawn and not undone, unless it is saved. */
    public Optional<Instance> unsaved() {
        return lastDrawn.filter(
                graph -> desk.instances().named(Loaded.unsaved(graph)).isUnsaved());
    }

    /** Notes that an instance is now in a file. */
    public void saved(Instance instance, Path file) {
        desk.instances().saved(instance, file);
    }

    void generate(Family family, int nodes, long newSeed) {
        Recipe next = new Recipe(family, nodes, nodes, Recipe.DEFAULT_RANK, newSeed);
        seed = newSeed;
        enter(State.of(next));
    }

    /** Shows a graph of the user's, with the run and the places that were saved with it, if any. */
    public void open(Loaded graph, Optional<Run> run, Optional<Matrix> places) {
        lastDrawn = graph.isUnsaved() ? Optional.of(graph.instance()) : lastDrawn;
        enter(new State(
                Optional.empty(),
                () -> places.map(known -> new Drawing(graph, known)).orElseGet(() -> Drawing.of(graph)),
                Optional.empty()));
        restored = run;
        run.ifPresent(known -> seed = known.settings().seed());
        touched();
    }

    /** Shows a lesson's graph, which closing does not ask about. */
    void lend(Drawing graph) {
        enter(State.of(graph, Optional.empty()));
    }

    /** Draws other hyperplanes for the same graph. */
    void reseed(long newSeed) {
        seed = newSeed;
        enter(state);
    }

    /** Whether the user has moved a node since the graph was laid out. */
    boolean isRearranged() {
        return state.isRearranged;
    }

    /** For a job: the graph on show, which may have yet to be laid out. */
    Supplier<Drawing> drawingSource() {
        return state.source;
    }

    void startBlank() {
        mode.set(Mode.EDIT);
        enter(State.BLANK);
    }

    /** Changes the graph. */
    void edit(UnaryOperator<Drawing> change) {
        drawing.get().map(change).ifPresent(this::enterDrawn);
    }

    void enterDrawn(Drawing next) {
        lastDrawn = Optional.of(next.instance());
        enter(State.of(next, Optional.empty()));
    }

    /** Moves a node, which changes no result. */
    void move(int node, double x, double y) {
        drawing.get().filter(now -> node < now.graph().size()).ifPresent(now -> redraw(now.moved(node, x, y), true));
    }

    private void redraw(Drawing same, boolean byHand) {
        state = new State(state.recipe, () -> same, Optional.of(same), byHand);
        drawing.set(same);
        touched();
    }

    /** The workspace's undo, which covers every screen. */
    public void undo() {
        desk.history().undo();
    }

    public void redo() {
        desk.history().redo();
    }

    private void enter(State next) {
        state = next;
        recipe = next.recipe.orElse(recipe);
        restored = Optional.empty();
        selected.set(Optional.empty());
        study.clear();
        match.restart();
        next.drawing.ifPresentOrElse(drawing::set, drawing::clear);
        changed();
    }

    @Override
    protected void reset() {
        match.setDraw(0);
        mode.set(Mode.FLIP);
        sidesApart.set(false);
        revealsOptimum.set(false);
        match.frameNumber().set(1);
        generate(FIRST.family(), FIRST.m(), FIRST.seed());
    }

    @Override
    public List<String> command() {
        return CommandText.solve(
                source().orElseThrow(ScreenModel::nothingYet).requireArguments(),
                currentRun().orElseThrow(ScreenModel::nothingYet));
    }

    @Override
    protected double forecastSeconds() {
        return state.recipe
                .map(generated -> Effort.solveSeconds(Shape.of(generated)))
                .orElse(0.0);
    }

    @Override
    protected void compute() {
        if (isBlank()) {
            return;
        }
        State asked = state;
        Optional<Run> earlier = restored;
        RunSettings settings = new RunSettings(List.of(Scheme.RELAX_AND_PROJECT), SAMPLES, seed);
        lane.<Partial>start(
                "Max-Cut",
                reporter -> {
                    Drawing drawn = asked.source.get();
                    reporter.publish(new Partial(drawn, Optional.empty()));
                    Run run = Experiment.run(
                            drawn.instance(), settings, earlier.orElse(null), new RunProgress(reporter, settings));
                    Work.checkpoint();
                    reporter.publish(new Partial(drawn, Optional.of(CutStudy.of(run))));
                },
                partial -> {
                    if (state.drawing.isEmpty()) {
                        desk.history().amend(() -> redraw(partial.drawing, false));
                    }
                    partial.study.ifPresent(study::set);
                });
    }
}
