package dev.restoaffine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
  private static final List<String> LAYERS =
      List.of(
          "source", "syntax", "rules", "project", "port", "review", "report", "plan", "github",
          "store", "bot", "web", "input", "git", "migrate", "server", "cli");
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.restoaffine");

  @Test
  void everyClassIsInALayer() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(PRODUCT);
  }

  @Test
  void aLayerUsesOnlyThoseBeforeIt() {
    for (int index = 0; index < LAYERS.size() - 1; index++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(List.of(LAYERS.get(index))))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(index + 1, LAYERS.size())))
          .check(PRODUCT);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "syntax, org.treesitter",
    "github, java.net.http",
    "github, org.kohsuke.github",
    "store, java.sql",
    "store, com.zaxxer",
    "store, com.github.kagkarlsson",
    "store, org.flywaydb",
    "web, io.javalin",
    "cli, picocli",
    "git review.change, org.eclipse.jgit"
  })
  void aLibraryStaysInItsLayer(String layers, String library) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(List.of(layers.split(" "))))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(PRODUCT);
  }

  @Test
  void reviewingTouchesNoFileAndNoNetwork() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of("review")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.net..", "org.eclipse.jgit.lib..")
        .check(PRODUCT);
  }

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "dev.restoaffine." + layer + "..").toArray(String[]::new);
  }
}
