package org.stiefelexplorer;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Programs written against a release keep compiling. A release copies target/api.txt over the list that is kept. */
class ReleasedApiTest {
    @Test
    void everyReleasedClassAndMemberIsStillOffered() throws IOException {
        List<String> offered = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.stiefelexplorer").stream()
                        .map(JavaClass::reflect)
                        .filter(type -> !type.getPackageName().matches(".*\\.internal(\\..*)?"))
                        .filter(ReleasedApiTest::isReachable)
                        .flatMap(ReleasedApiTest::signatures)
                        .filter(line -> !line.contains(".internal."))
                        .map(line -> line.replaceAll(
                                "org\\.stiefelexplorer\\.|java\\.(lang|util(\\.function)?)\\.|synchronized ", ""))
                        .sorted()
                        .toList();
        Files.write(Path.of("target", "api.txt"), offered);
        List<String> released = Files.readAllLines(Fixtures.path("released-api.txt"));
        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(line -> !offered.contains(line))).isEmpty();
    }

    private static boolean isOpen(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isReachable(Class<?> type) {
        return type == null || (isOpen(type.getModifiers()) && isReachable(type.getEnclosingClass()));
    }

    private static Stream<String> signatures(Class<?> type) {
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Stream::of)
                .filter(member -> isOpen(member.getModifiers()) && !member.isSynthetic())
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
                .filter(line -> !line.matches(".*\\.(equals\\(java.lang.Object|hashCode\\(|toString\\()\\)"));
        return Stream.concat(Stream.of("type"), members)
                .map(line -> type.getName() + ": " + line.replace(type.getName() + ".", ""));
    }
}
