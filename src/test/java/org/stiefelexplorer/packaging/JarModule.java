package org.stiefelexplorer.packaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The runnable jar as one open module, in which its libraries find each other as they do on the class path. */
final class JarModule {
    static final String NAME = "org.stiefelexplorer";

    private static final String SERVICES = "META-INF/services/";
    private static final Pattern CLASS_NAME = Pattern.compile("([a-z]\\w*/)+[A-Z]\\w*");

    private JarModule() {}

    /** Unpacks the jar into the folder, and returns the source of the module's descriptor, which stands beside that. */
    static Path unpack(Path jar, List<String> required, Path folder) throws IOException {
        Set<String> lines = new TreeSet<>();
        required.forEach(module -> lines.add("requires " + module + ";"));
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (entry.isDirectory() || name.startsWith("META-INF/versions/")) {
                    continue;
                }
                byte[] bytes;
                try (InputStream in = zip.getInputStream(entry)) {
                    bytes = in.readAllBytes();
                }
                Files.createDirectories(folder.resolve(name).getParent());
                Files.write(folder.resolve(name), bytes);
                if (name.startsWith(SERVICES)) {
                    String service = name.substring(SERVICES.length());
                    lines.add("uses " + service + ";");
                    lines.add("provides " + service + " with " + providers(new String(bytes, UTF_8)) + ";");
                } else if (name.endsWith(".class") && !name.endsWith("/package-info.class")) {
                    lines.add("exports "
                            + name.substring(0, name.lastIndexOf('/')).replace('/', '.') + ";");
                    servicesOf(new String(bytes, ISO_8859_1), zip)
                            .forEach(service -> lines.add("uses " + service + ";"));
                }
            }
        }
        return Files.writeString(
                folder.resolveSibling("module-info.java"),
                "open module " + NAME + " {\n" + String.join("\n", lines) + "\n}\n");
    }

    private static String providers(String file) {
        return file.lines()
                .map(line -> line.replaceAll("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .collect(joining(", "));
    }

    /** A module must declare each service that it looks for, also one that nobody provides. To declare more does no harm. */
    private static List<String> servicesOf(String classFile, ZipFile zip) {
        if (!classFile.contains("ServiceLoader")) {
            return List.of();
        }
        return CLASS_NAME
                .matcher(classFile.replaceAll("L(?=[a-z]+/)", " "))
                .results()
                .map(match -> match.group())
                .filter(name -> zip.getEntry(name + ".class") != null)
                .map(name -> name.replace('/', '.'))
                .filter(JarModule::couldBeService)
                .toList();
    }

    private static boolean couldBeService(String name) {
        try {
            int modifiers =
                    Class.forName(name, false, JarModule.class.getClassLoader()).getModifiers();
            return Modifier.isPublic(modifiers) && Modifier.isAbstract(modifiers);
        } catch (ClassNotFoundException | LinkageError unusable) {
            return false;
        }
    }
}
