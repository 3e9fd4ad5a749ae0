package dev.aion.cli;

import static dev.aion.cli.Installed.ROOT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's links lead somewhere, and the commands that it gives for the examples work. */
class PagesTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!http)([\\w./-]*)(?:#([\\w-]+))?\\)");
  private static final Pattern COMMAND =
      Pattern.compile("\\baion ((?:run|show|check) examples/[^`#\n]*)");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  @TempDir private Path directory;

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), files)
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  static List<String> commands() throws IOException {
    List<String> commands = new ArrayList<>();
    for (Path page : pages()) {
      COMMAND.matcher(Files.readString(page)).results().forEach(it -> commands.add(it.group(1)));
    }
    return commands;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(Path page) throws IOException {
    String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
    for (MatchResult link : LINK.matcher(prose).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), link.group());
      assertTrue(link.group(2) == null || anchors(target).contains(link.group(2)), link.group());
    }
    String name = "(docs/" + page.getFileName() + ")";
    assertTrue(page.endsWith("README.md") || Files.readString(pages().get(0)).contains(name), name);
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .map(anchor -> anchor.toLowerCase(Locale.ROOT))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandSucceeds(String command) {
    Installed.Result result =
        Installed.inProcess(
            WORD.matcher(command)
                .results()
                .map(word -> word.group(1) == null ? placed(word.group()) : word.group(1))
                .toArray(String[]::new));
    assertEquals(0, result.code(), result.err());
  }

  private String placed(String word) {
    if (word.startsWith("examples/")) {
      return ROOT.resolve(word).toString();
    }
    return word.matches(".*\\.(html|dot|hoa)") ? directory.resolve(word).toString() : word;
  }
}
