package dev.aion.site;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.aion.dsl.Languages;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
  void thePlugInNamesNoInternalClass() throws IOException {
    assertFalse(
        Files.readString(ROOT.resolve("dsl.ui/src/main/resources/plugin.xml"))
            .contains(".internal."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plugins", "features"})
  void whatIsPublishedCarriesTheLicencesAndImportsNoLibrary(String folder) throws IOException {
    List<Path> jars = Archives.list(ROOT.resolve("update-site/target/repository").resolve(folder));
    assertFalse(jars.isEmpty());
    for (Path jar : jars) {
      try (FileSystem contents = Archives.open(jar)) {
        for (String name : List.of("LICENSE", "NOTICE.md", "licenses/LGPL-2.1.txt")) {
          assertTrue(Files.size(contents.getPath(name)) > 0, name);
        }
        Path manifest = contents.getPath("META-INF/MANIFEST.MF");
        assertFalse(
            Files.exists(manifest) && Files.readString(manifest).contains("Import-Package"));
      }
    }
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
