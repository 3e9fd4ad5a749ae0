package dev.aion.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.aion.dsl.Languages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each module must not know, checked on its compiled classes. */
class ArchitectureTest {
  private static JavaClasses module(String name) {
    return new ClassFileImporter()
        .importPath(Installed.ROOT.resolve(name).resolve("target/classes"));
  }

  private static void mustNotKnow(String module, String... packages) {
    noClasses().should().dependOnClassesThat().resideInAnyPackage(packages).check(module(module));
  }

  private static String[] languages() {
    return Languages.all().stream()
        .map(each -> "dev.aion.." + each.id() + "..")
        .toArray(String[]::new);
  }

  @Test
  void theSolverKnowsNoEmfXtextEclipseOrLsp() {
    mustNotKnow(
        "solver", "org.eclipse..", "org.osgi..", "org.antlr..", "dev.aion.dsl..", "dev.aion.cli..");
  }

  @Test
  void theLanguagesKnowNoEditor() {
    mustNotKnow(
        "dsl",
        "..ide..",
        "..ui..",
        "org.eclipse.lsp4j..",
        "org.eclipse.jface..",
        "org.eclipse.swt..");
  }

  @Test
  void theLanguageServerKnowsNoEclipseUi() {
    mustNotKnow(
        "dsl.ide", "..ui..", "org.eclipse.jface..", "org.eclipse.swt..", "org.eclipse.core..");
  }

  @Test
  void theCommandKnowsNoSingleLanguage() {
    mustNotKnow("cli", languages());
    mustNotKnow("cli", "org.eclipse..");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solver", "dsl", "dsl.ide"})
  void nothingOutsideALanguageDependsOnIt(String module) {
    JavaClasses classes = module(module);
    for (String language : languages()) {
      noClasses()
          .that()
          .resideOutsideOfPackage(language)
          .should()
          .dependOnClassesThat()
          .resideInAPackage(language)
          .check(classes);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"solver", "dsl"})
  void onlyHostsPrint(String module) {
    noClasses()
        .that()
        .resideOutsideOfPackage("..antlr..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(module(module));
  }
}
