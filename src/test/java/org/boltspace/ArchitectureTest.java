package org.boltspace;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the code to the package table in {@code docs/architecture.md}. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.boltspace");

    private static Map<String, List<String>> table() throws IOException {
        Map<String, List<String>> table = new HashMap<>();
        Pattern.compile("(?m)^\\| `(\\w+)` \\|.*\\|([\\w, ]*)\\|$")
                .matcher(Files.readString(Path.of("docs/architecture.md")))
                .results()
                .forEach(row -> table.put(
                        row.group(1),
                        row.group(2).isBlank()
                                ? List.of()
                                : List.of(row.group(2).strip().split(", "))));
        return table;
    }

    private static Set<String> reach(String name, Map<String, List<String>> table) {
        Set<String> reach = new TreeSet<>(Set.of("org.boltspace." + name));
        table.get(name).forEach(used -> reach.addAll(reach(used, table)));
        return reach;
    }

    @Test
    void eachPackageUsesOnlyWhatTheTableAllows() throws IOException {
        Map<String, List<String>> table = table();
        assertThat(CLASSES.getPackage("org.boltspace").getSubpackages())
                .extracting(part -> part.getRelativeName())
                .containsExactlyInAnyOrderElementsOf(table.keySet());
        for (String name : table.keySet()) {
            List<String> allowed = new ArrayList<>(reach(name, table));
            classes()
                    .that()
                    .resideInAPackage("org.boltspace." + name)
                    .should()
                    .onlyDependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(allowed.toArray(String[]::new))
                            .or(JavaClass.Predicates.resideOutsideOfPackage("org.boltspace..")))
                    .check(CLASSES);
        }
        slices().matching("org.boltspace.(*)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CLASSES).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }

    @Test
    void aClassIsPublicOnlyIfAnotherPackageNeedsIt() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type -> !type.getPackageName().equals("org.boltspace")
                                && !type.getSimpleName().equals("Main"))
                        .filter(type -> !isNeededOutside(type))
                        .map(JavaClass::getName))
                .isEmpty();
    }

    /** Named there, or in the signature of a public member. */
    private static boolean isNeededOutside(JavaClass type) {
        return type.getDirectDependenciesToSelf().stream()
                        .anyMatch(use -> !use.getOriginClass().getPackageName().equals(type.getPackageName()))
                || type.getPackage().getClasses().stream()
                        .filter(other ->
                                !other.equals(type) && other.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(other -> other.getMembers().stream())
                        .anyMatch(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                                && member.getAllInvolvedRawTypes().contains(type));
    }
}
