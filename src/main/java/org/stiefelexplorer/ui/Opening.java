package org.stiefelexplorer.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.Proposal;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.files.SweepFile;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.internal.instance.InstanceModel;
import org.stiefelexplorer.ui.lessons.Authoring;
import org.stiefelexplorer.ui.lessons.LessonPlayer;

/** Brings files, pasted text, samples and edits into the window. What is on screen stays until the new instance has been read. */
final class Opening {
    private final Desk desk;
    private final Workspace workspace;
    private final LessonPlayer lessons;
    private final Authoring authoring;
    private final Lane lane;

    Opening(Desk desk, Workspace workspace, LessonPlayer lessons, Authoring authoring) {
        this.authoring = authoring;
        this.desk = desk;
        this.workspace = workspace;
        this.lessons = lessons;
        this.lane = new Lane(desk);
    }

    void ask() {
        desk.picker().open("Open a matrix, a graph, a table or an experiment").ifPresent(this::open);
    }

    void askForLesson() {
        desk.picker()
                .open("Open a lesson")
                .map(Source::of)
                .ifPresent(source -> lane.compute("Reading " + source.name(), () -> readLesson(source), Runnable::run));
    }

    void open(Path file) {
        open(Source.of(file));
    }

    void paste() {
        Clipboard clipboard = Clipboard.getSystemClipboard();
        if (!accept(clipboard)) {
            desk.warn("The clipboard holds no text. Copy the cells of a matrix, an edge list or a table first.");
        }
    }

    /** Opens the first file, or else the text, of a clipboard or a drop. Returns whether there was either. */
    boolean accept(Clipboard content) {
        if (content.hasFiles() && !content.getFiles().isEmpty()) {
            open(content.getFiles().get(0).toPath());
        } else if (content.hasString()) {
            open(Source.ofText("Pasted cells", content.getString()));
        }
        return content.hasFiles() || content.hasString();
    }

    private void open(Source source) {
        boolean fromMaxCut = workspace.maxCut.equals(workspace.current().get().model());
        lane.compute("Reading " + source.name(), () -> read(source, fromMaxCut), Runnable::run);
    }

    /** Reads in the background, and returns what shows the result. */
    private Runnable read(Source source, boolean fromMaxCut) {
        if (Lesson.isLesson(source)) {
            return readLesson(source);
        }
        if (SweepFile.isSweep(source)) {
            SweepFile sweep = SweepFile.read(source);
            return () -> {
                workspace.open(
                        sweep,
                        source.path()
                                .map(path -> CommandText.source(path, Map.of()))
                                .orElse(List.of()));
                opened(source);
            };
        }
        Proposal proposal = propose(source, fromMaxCut);
        return () -> proposed(source, proposal);
    }

    private Runnable readLesson(Source source) {
        return authoring.offerToFinish(source).orElse(() -> lessons.load(source));
    }

    /** On the Max-Cut screen, a file that does not say what it holds is a graph if it can be one. */
    private static Proposal propose(Source source, boolean fromMaxCut) {
        Proposal plain = Importer.propose(source, Map.of());
        boolean isOpen = plain.attempt().offers().stream()
                .anyMatch(offer -> offer.option() == Option.AS && offer.chosen().isEmpty());
        boolean hasTwoColumns = plain.attempt().preview().stream().allMatch(row -> row.size() <= 2);
        if (!fromMaxCut
                || plain.isClear()
                || !(isOpen || hasTwoColumns || "graph".equals(plain.assumed().get(Option.AS)))) {
            return plain;
        }
        Proposal graph = Importer.propose(source, Map.of(Option.AS, "graph"));
        return graph.attempt().opened().isPresent() || (graph.attempt().isQuestion() && hasTwoColumns) ? graph : plain;
    }

    private void proposed(Source source, Proposal proposal) {
        if (proposal.isClear()) {
            finish(source, proposal);
            List<String> notes = proposal.attempt().notes();
            if (!notes.isEmpty()) {
                desk.inform(source.name() + ": " + String.join(" ", notes), reconsider(source, proposal));
            }
        } else if (proposal.attempt().isQuestion() || !proposal.doubts().isEmpty()) {
            ask(source, proposal);
        } else {
            desk.notice()
                    .set(Optional.of(new Desk.Notice(
                            source.name() + ": " + proposal.attempt().problem(), true, reconsider(source, proposal))));
        }
    }

    private void ask(Source source, Proposal proposal) {
        new ImportDialog(desk, source, proposal, accepted -> finish(source, accepted));
    }

    private Optional<Desk.Remedy> reconsider(Source source, Proposal proposal) {
        return proposal.attempt().offers().stream()
                        .anyMatch(offer -> offer.choices().size() > 1)
                ? Optional.of(new Desk.Remedy("Read it another way…", () -> ask(source, proposal)))
                : Optional.empty();
    }

    private void finish(Source source, Proposal proposal) {
        workspace.open(
                proposal.attempt().opened().orElseThrow(),
                source.path()
                        .map(path -> CommandText.source(path, proposal.options()))
                        .orElse(List.of()));
        opened(source);
    }

    private void opened(Source source) {
        source.path().ifPresent(desk.preferences()::addRecentFile);
        desk.status().set("Opened " + source.name());
        desk.notice().set(Optional.empty());
    }

    void gallery() {
        lane.compute(
                "Reading the gallery",
                Sample::shelves,
                samples -> GalleryDialog.show(
                        desk,
                        samples,
                        sample ->
                                lane.compute("Reading " + sample.file(), () -> Loaded.of(sample), workspace::choose)));
    }

    /** Edits the instance on show: a graph on the Max-Cut screen, and a small matrix in a table. */
    void edit() {
        Loaded loaded = onScreen()
                .map(InstanceModel::source)
                .orElseGet(workspace.explore::source)
                .orElseThrow(() -> new InputException("There is no instance to edit yet. Run first."));
        Instance instance = loaded.instance();
        if (instance.graph().isPresent()) {
            workspace.maxCut.open(loaded, Optional.empty(), Optional.empty());
            workspace.show(workspace.maxCut);
        } else if (instance.leastSquares().isPresent()) {
            desk.inform(
                    "A least squares problem follows from its points. Export the instance as .json or .mat, and edit C and D there.",
                    Optional.empty());
        } else if (instance.quadratic().dimension() <= MatrixEditor.LARGEST_SIDE) {
            editMatrix(instance);
        } else {
            Desk.Remedy small = new Desk.Remedy(
                    "Edit a small example",
                    () -> lane.compute(
                            "Reading the example", () -> Loaded.of(Sample.byFile("rank-two.csv")), example -> {
                                workspace.choose(example);
                                editMatrix(example.instance());
                            }));
            desk.inform(
                    "This matrix has "
                            + Numbers.count(instance.quadratic().dimension(), "row")
                            + ", and the table takes up to " + MatrixEditor.LARGEST_SIDE
                            + ". Choose a smaller size, or export the instance and edit the file.",
                    Optional.of(small));
        }
    }

    /** The model on show, if it has an instance that need not be Explore's. */
    private Optional<InstanceModel> onScreen() {
        return workspace.current().get().model() instanceof InstanceModel model ? Optional.of(model) : Optional.empty();
    }

    private void editMatrix(Instance instance) {
        new MatrixEditor(
                desk,
                instance,
                edited -> onScreen().ifPresentOrElse(model -> model.edit(edited), () -> {
                    workspace.explore.openEdited(edited);
                    workspace.show(workspace.explore);
                }));
    }
}
