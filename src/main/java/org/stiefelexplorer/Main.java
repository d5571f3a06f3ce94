package org.stiefelexplorer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import org.stiefelexplorer.cli.Commands;
import org.stiefelexplorer.cli.Plain;
import org.stiefelexplorer.ui.Launcher;

/** Opens the window, or runs a command. It does not extend JavaFX's Application, so that it starts from the class path. */
public final class Main {
    private Main() {}

    @SuppressWarnings("SystemConsoleNull") // Before Java 22, null is how a redirected stream shows.
    public static void main(String[] arguments) {
        // Formulas and PNG files use AWT, which must not look for a display of its own.
        System.setProperty("java.awt.headless", "true");
        Charset charset = System.console() == null ? UTF_8 : System.console().charset();
        PrintWriter err = Plain.writer(System.err, charset);
        // System.out would hide a write that failed.
        PrintWriter out = Plain.writer(new FileOutputStream(FileDescriptor.out), charset);
        int code = 1;
        try {
            code = Commands.asksForWindow(arguments)
                    ? openWindow(List.of(arguments), err)
                    : Commands.run(out, err, arguments);
        } catch (RuntimeException | Error fault) {
            fault.printStackTrace(err);
        }
        err.flush();
        // JavaFX's threads would keep the process alive.
        System.exit(code);
    }

    private static int openWindow(List<String> files, PrintWriter err) {
        if (Launcher.run(files)) {
            return 0;
        }
        err.println(
                "The window cannot open: there is no display, or JavaFX's native libraries do not fit this system.\n"
                        + "The commands, such as solve, need no display. See --help.");
        return Commands.BAD_INPUT;
    }
}
