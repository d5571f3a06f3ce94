package org.stiefelexplorer.ui.kit.internal.schemes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.files.Exporter;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.OutsideFrames;
import org.stiefelexplorer.rounding.SchemeNames;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.Modal;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.internal.instance.RunRequest;

/** "Bring a scheme": the workspace's factors go out, and another program's frames come back as one more row. */
public final class BringDialog {
    private static final List<String> ENDINGS = List.of("npy", "mat", "csv", "mtx");

    private final Desk desk;
    private final Consumer<Heuristic> kept;
    private final RunRequest request;
    private final Lane lane;
    private final Modal modal;
    private final TextField name = Controls.named(new TextField(), "frames-name", "Name");
    private final Label error = Controls.named(Controls.note("", "error"), "frames-error", "");
    private final Label written = Controls.named(Controls.note("", "muted"), "factors-written", "");

    private BringDialog(Desk desk, RunRequest request, Instance instance, Consumer<Heuristic> kept) {
        this.desk = desk;
        this.kept = kept;
        this.request = request;
        lane = new Lane(desk);
        VBox steps = Controls.styled(
                new VBox(export(instance), round(instance), open(instance)), "loose", "beside-scroll-bar");
        modal = new Modal(desk, "bring", "Bring a scheme", Controls.scrolling(steps)).dismissedBy("Close");
        modal.onClosed(lane::abandon);
    }

    /** Opens the dialog for the workspace's instance. The listener hears of the frames once they are on the shelf. */
    public static void open(Desk desk, Consumer<Heuristic> kept) {
        RunRequest request =
                desk.instances().request(desk.instances().settings().withHeuristics(List.of()));
        new Lane(desk)
                .compute(
                        "Building the instance",
                        request::instance,
                        instance -> new BringDialog(desk, request, instance, kept).modal.show(54, 48));
    }

    private Node export(Instance instance) {
        String layout = instance.isBinary()
                ? "Row i is the vector of sign i."
                : "Column k is vec(Bₖ), the columns of the " + instance.n() + "×" + instance.m()
                        + " factor Bₖ one after another.";
        Button export = Controls.button(
                "export-factors",
                "Export the factors…",
                Feather.DOWNLOAD,
                "Write B, after solving the relaxation if that has not been done",
                () -> desk.writing()
                        .save(
                                "Export the factors of W*",
                                "factors",
                                ENDINGS,
                                this::writeFactors,
                                file -> written.setText("Saved " + file.getFileName() + ".")));
        return Controls.section(
                "1. Export",
                Controls.note("Instance: " + instance.name(), "muted"),
                new Prose("The file holds B, with W* = BBᵀ. " + layout),
                Controls.row(export, written));
    }

    private void writeFactors(Path file) {
        Run run = request.run(Experiment.Listener.SILENT);
        Work.checkpoint();
        Exporter.factors(run.relaxation(), file);
    }

    private Node round(Instance instance) {
        String program = RoundTrip.program(instance);
        TextArea code = Controls.styled(Controls.named(new TextArea(program), "round-trip", "A NumPy program"), "code");
        code.setEditable(false);
        code.setPrefRowCount((int) program.lines().count() + 1);
        Button copy = Controls.iconButton(
                "copy-program", Feather.COPY, "Copy the program", () -> desk.copy(program + "\n", "the program"));
        return Controls.section(
                "2. Round",
                Controls.row(Controls.growing(new Prose("Use any language. This is a start in Python.")), copy),
                code);
    }

    private Node open(Instance instance) {
        String size = instance.stated().n() + "×" + instance.stated().m();
        String wanted = instance.isBinary()
                ? "The file has " + instance.m() + " signs, 1 or −1, in each row, in any matrix format."
                : "The file is an N×" + size + " .npy, a " + size + "×N .mat, or one frame in any matrix format."
                        + (instance.linear().isPresent()
                                ? " With a linear term, frames of the factors' size are taken too, and decoded."
                                : "");
        name.setText(desk.schemes().own().stream()
                .filter(scheme -> scheme instanceof OutsideFrames && scheme.supports(instance))
                .reduce((older, newer) -> newer)
                .map(Heuristic::id)
                .orElseGet(() -> desk.schemes().freeName("From outside")));
        Label label = Controls.label("Name");
        label.setLabelFor(name);
        Label replacing = Controls.note("", "muted");
        name.textProperty()
                .subscribe(text -> replacing.setText(desk.schemes()
                        .named(text.strip())
                        .filter(OutsideFrames.class::isInstance)
                        .map(scheme -> "They will replace the frames of this name. Type another to keep both.")
                        .orElse("")));
        Button open = Controls.button(
                "open-frames", "Open the frames…", Feather.UPLOAD, "Check the frames, and add them as a scheme", () -> {
                    try {
                        String chosen = checkedName();
                        error.setText("");
                        desk.picker().open("Open frames").ifPresent(file -> read(chosen, file, instance));
                    } catch (InputException refused) {
                        error.setText(refused.getMessage());
                    }
                });
        open.disableProperty().bind(lane.busy());
        return Controls.section(
                "3. Open",
                new Prose(wanted),
                Controls.row(label, name, Controls.styled(open, "accent")),
                replacing,
                error);
    }

    private String checkedName() {
        String chosen = SchemeNames.checked(name.getText());
        if (desk.schemes().named(chosen).filter(BuiltScheme.class::isInstance).isPresent()) {
            throw new InputException("You have built a scheme named \"" + chosen + "\". Choose another name.");
        }
        return chosen;
    }

    private void read(String chosen, Path file, Instance instance) {
        lane.<Runnable>compute(
                "Reading " + file.getFileName(),
                () -> {
                    List<String> notes = new ArrayList<>();
                    try {
                        OutsideFrames frames = Importer.frames(chosen, Source.of(file), instance, notes::add);
                        return () -> keep(frames, notes);
                    } catch (InputException refused) {
                        return () -> error.setText(refused.getMessage());
                    }
                },
                Runnable::run);
    }

    private void keep(OutsideFrames frames, List<String> notes) {
        SchemeShelf shelf = desk.schemes();
        Optional<Heuristic> earlier = shelf.named(frames.id());
        Heuristic scheme =
                frames.named(frames.id(), earlier.map(Heuristic::look).orElseGet(() -> shelf.freeLook(0)));
        modal.close();
        earlier.ifPresentOrElse(before -> shelf.replace(before, Optional.of(scheme)), () -> shelf.add(scheme));
        kept.accept(scheme);
        desk.status().set(scheme.id() + ": " + scheme.description());
        if (!notes.isEmpty()) {
            desk.inform(String.join(" ", notes), Optional.empty());
        }
    }
}
