package org.stiefelexplorer.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.stiefelexplorer.cli.CommandText.Shell;

/** All that the program does differently on one system and another. Nothing else asks which system it is on. */
public enum OperatingSystem {
    WINDOWS,
    MAC,
    /** And any other Unix. */
    LINUX;

    public static OperatingSystem current() {
        return named(System.getProperty("os.name", ""));
    }

    static OperatingSystem named(String name) {
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
    }

    /** The shells that a command may be pasted into. What is plainly quoted for the first also suits the others. */
    public List<Shell> shells() {
        return this == WINDOWS ? List.of(Shell.CMD, Shell.POWERSHELL) : List.of(Shell.POSIX);
    }

    /** Where programs keep their preferences. A variable that is empty counts as not set. */
    public Path preferencesFolder(String home, Map<String, String> environment) {
        String named = environment.getOrDefault(this == WINDOWS ? "APPDATA" : "XDG_CONFIG_HOME", "");
        return switch (this) {
            case MAC -> Path.of(home, "Library", "Application Support");
            case WINDOWS -> named.isEmpty() ? Path.of(home, "AppData", "Roaming") : Path.of(named);
            case LINUX -> named.startsWith("/") ? Path.of(named) : Path.of(home, ".config");
        };
    }

    /** The keys of presentation mode, as JavaFX reads them. macOS keeps F11 for showing the desktop. */
    public String presentationKeys() {
        return this == MAC ? "Shortcut+Shift+F" : "F11";
    }

    /** Whether Ctrl+Y redoes too, as people expect it to on Windows. */
    public boolean redoesWithY() {
        return this == WINDOWS;
    }

    /** Whether the menu bar also acts on a key that a text field has used, as that of macOS does. */
    public boolean menusHearUsedKeys() {
        return this == MAC;
    }
}
