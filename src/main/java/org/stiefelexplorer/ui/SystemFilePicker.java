package org.stiefelexplorer.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.ui.kit.FilePicker;
import org.stiefelexplorer.ui.kit.Preferences;

/** The platform's file dialogs, which start in the folder that was last used. */
final class SystemFilePicker implements FilePicker {
    private static final String LAST_FOLDER = "folder";
    private static final Map<String, String> FORMAT_NAMES = Map.ofEntries(
            Map.entry("json", "Stiefel Explorer"),
            Map.entry("csv", "Comma-separated values"),
            Map.entry("npy", "NumPy"),
            Map.entry("mat", "MATLAB"),
            Map.entry("mtx", "Matrix Market"),
            Map.entry("dat-s", "SDPA"),
            Map.entry("png", "PNG picture"),
            Map.entry("svg", "SVG drawing"),
            Map.entry("lesson", "Stiefel Explorer lesson"),
            Map.entry("html", "Web page"));

    private final Stage stage;
    private final Preferences preferences;

    SystemFilePicker(Stage stage, Preferences preferences) {
        this.stage = stage;
        this.preferences = preferences;
    }

    @Override
    public Optional<Path> open(String title) {
        return remembered(chooser(title).showOpenDialog(stage));
    }

    @Override
    public Optional<Path> save(String title, String name, List<String> endings) {
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(name + "." + endings.get(0));
        endings.forEach(ending -> chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(FORMAT_NAMES.get(ending) + " (." + ending + ")", "*." + ending)));
        return remembered(chooser.showSaveDialog(stage)).map(file -> {
            String ending = endings.get(
                    Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter())));
            String typed = String.valueOf(file.getFileName());
            // GTK leaves the suggested ending in place when another format is chosen.
            boolean stale = typed.equals(name + "." + endings.get(0)) && !ending.equals(endings.get(0));
            boolean known = endings.stream()
                    .anyMatch(each -> typed.toLowerCase(Locale.ROOT).endsWith("." + each));
            // The dialog asked about replacing only the name as typed, so a name that is completed here must be new.
            return known && !stale ? file : FileNames.unused(file.resolveSibling(stale ? name : typed), "." + ending);
        });
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        lastFolder().ifPresent(chooser::setInitialDirectory);
        return remembered(chooser.showDialog(stage));
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        lastFolder().ifPresent(chooser::setInitialDirectory);
        return chooser;
    }

    private Optional<File> lastFolder() {
        return preferences.path(LAST_FOLDER).map(Path::toFile).filter(File::isDirectory);
    }

    private Optional<Path> remembered(@Nullable File chosen) {
        Optional<File> file = Optional.ofNullable(chosen);
        file.map(File::getParent).ifPresent(folder -> preferences.put(LAST_FOLDER, folder));
        return file.map(File::toPath);
    }
}
