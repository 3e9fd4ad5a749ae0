package dev.aion.site;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.aion.dsl.Languages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlugInTest {
  private static final Path ROOT = Path.of(System.getProperty("aion.root"));

  @Test
  void thePlugInKnowsNoSingleLanguageAndNoXtext() {
    Stream<String> languages =
        Languages.all().stream().map(each -> "dev.aion.." + each.id() + "..");
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.concat(languages, Stream.of("org.eclipse.xtext..", "org.eclipse.emf.."))
                .toArray(String[]::new))
        .check(new ClassFileImporter().importPath(ROOT.resolve("dsl.ui/target/classes")));
  }

  @Test
  void everyLanguagesExtensionsAreRegistered() throws IOException {
    Matcher registered =
        Pattern.compile("file-extensions=\"([^\"]*)\"")
            .matcher(Files.readString(ROOT.resolve("dsl.ui/src/main/resources/plugin.xml")));
    assertTrue(registered.find());
    assertEquals(
        Languages.all().stream()
            .flatMap(each -> each.extensions().stream())
            .collect(Collectors.toSet()),
        Set.of(registered.group(1).split(",")));
  }
}
