package dev.aion.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.cli.Installed.Result;
import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked elsewhere, and a fresh clone. */
class DistributionTest {
  private static final String VERSION = System.getProperty("aion.version");

  @TempDir private static Path directory;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    Path zip = Installed.ROOT.resolve("cli/target/aion-" + VERSION + ".zip");
    assertEquals(new Result(0, "", ""), run("unzip", "-q", zip.toString(), "-d", "mön espace"));
    home = directory.resolve("mön espace/aion-" + VERSION);
  }

  private static Result run(String... command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("AION_CLASS_ARCHIVE", "off");
    builder.environment().put("XDG_CACHE_HOME", directory.resolve("cache").toString());
    return Installed.finish(builder.start());
  }

  private static void runsEveryLanguage(Path command, Path root) throws Exception {
    for (Language language : Languages.all()) {
      Path example = Languages.modelsIn(root.resolve("examples/" + language.id())).get(0);
      Result result = run(command.toString(), "run", example.toString(), "--format", "json");
      assertEquals("solved", result.status(), result.toString());
    }
  }

  @Test
  void theZipRunsAnExampleOfEveryLanguageThroughALink() throws Exception {
    Path link = Files.createSymbolicLink(directory.resolve("aion"), home.resolve("bin/aion"));
    assertEquals(new Result(0, "aion " + VERSION + "\n", ""), run(link.toString(), "--version"));
    runsEveryLanguage(link, home);
  }

  /** The working tree is committed to a repository of its own, so that it is what gets tested. */
  @Test
  @Timeout(600)
  void aCloneBuildsAndRunsAnExampleOfEveryLanguage() throws Exception {
    String script =
        """
        set -e
        git init -q --bare origin.git
        save() { git --git-dir=origin.git --work-tree="$0" "$@"; }
        save add --all -- "$0"
        save -c user.name=test -c user.email=test@localhost -c commit.gpgSign=false commit -qm All
        git clone -q "file://$PWD/origin.git" "my clone"
        """;
    Result cloned = run("sh", "-c", script, Installed.ROOT.toString());
    assertEquals(0, cloned.code(), cloned.err());
    Path clone = directory.resolve("my clone");
    runsEveryLanguage(clone.resolve("aion"), clone);
    assertEquals("", run("git", "-C", clone.toString(), "status", "--porcelain").out());
  }

  @Test
  void theShellCompletesCommandsOptionsAndChoices() throws Exception {
    String script =
        """
        . "$0"
        try() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_aion 2>/dev/null; echo "${COMPREPLY[*]}"; }
        try aion ch; try aion run --time; try aion run --smt e
        """;
    assertEquals(
        "check\n--timeout\nembedded\n",
        run("bash", "-c", script, home.resolve("completion/aion.bash").toString()).out());
  }

  @Test
  void theWindowsLauncherHasWindowsLineEnds() throws IOException {
    String script = Files.readString(home.resolve("bin/aion.cmd"));
    assertTrue(script.contains(Main.class.getName()));
    assertFalse(script.replace("\r\n", "").contains("\n"));
  }

  @Test
  void anOldJavaIsNamedAsTheCause() throws Exception {
    Path java = Files.createDirectories(directory.resolve("old/bin")).resolve("java");
    assertTrue(Files.writeString(java, "#!/bin/sh\n").toFile().setExecutable(true));
    Files.writeString(directory.resolve("old/release"), "JAVA_VERSION=\"11.0.2\"\n");
    Result result =
        run("env", "JAVA_HOME=" + directory.resolve("old"), home.resolve("bin/aion").toString());
    assertTrue(result.code() == 2 && result.err().contains("too old"), result.toString());
  }

  /** Maven's own copy of each jar, on this test's class path, has the version in its name. */
  @Test
  void theNoticesGiveEveryLibrarysVersionLicenceAndSource() throws IOException {
    List<String[]> rows =
        Files.readAllLines(home.resolve("NOTICE.md")).stream()
            .filter(line -> line.startsWith("|") && line.contains("`"))
            .map(line -> line.split("\\s*\\|\\s*"))
            .toList();
    List<String> unlisted = new ArrayList<>();
    for (String jar : new TreeSet<>(List.of(home.resolve("lib").toFile().list()))) {
      String name = jar.replace(".jar", "");
      if (rows.stream().noneMatch(row -> describes(row, name))) {
        unlisted.add(name);
      }
    }
    assertEquals(List.of("cli", "dsl.ide", "dsl", "solver"), unlisted);
    for (String[] row : rows) {
      assertTrue(row[5].startsWith("https://"), row[1]);
      for (String licence : row[4].split(", ")) {
        assertTrue(
            Set.of("EPL-2.0", "Public domain").contains(licence)
                || Files.size(home.resolve("licenses/" + licence)) > 1000,
            licence);
      }
    }
  }

  private static boolean describes(String[] row, String library) {
    return library.matches(row[2].replace("`", "").replace("*", ".*").replace(", ", "|"))
        && System.getProperty("java.class.path").contains("/" + library + "-" + row[3] + ".jar");
  }

  @Test
  void theManualsProgramsRunOnTheClassPathsThatItGives() throws Exception {
    List<MatchResult> programs =
        Pattern.compile("(?s)```java\n(.*?)```\\s*`java -cp '?(.*?)'? (.*?)`.*?```text\n(.*?)```")
            .matcher(Files.readString(home.resolve("docs/library.md")))
            .results()
            .toList();
    assertEquals(2, programs.size());
    Files.createSymbolicLink(directory.resolve("lib"), home.resolve("lib"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    for (MatchResult program : programs) {
      Files.writeString(directory.resolve(program.group(3)), program.group(1));
      Result result = run("env", "LC_ALL=C.UTF-8", java, "-cp", program.group(2), program.group(3));
      assertEquals(program.group(4), result.out(), result.err());
    }
  }

  @Test
  void theSolverExportsToAllExactlyWhatHasJavadoc() throws IOException {
    try (JarFile jar = new JarFile(home.resolve("lib/solver.jar").toFile())) {
      String header = jar.getManifest().getMainAttributes().getValue("Export-Package");
      List<String> open =
          Stream.of(header.replaceAll("\".*?\"", "").split(","))
              .filter(clause -> !clause.contains("x-friends"))
              .map(clause -> clause.split(";")[0])
              .sorted()
              .toList();
      assertEquals(Files.readAllLines(home.resolve("api/element-list")), open);
      assertFalse(header.contains("stream.propagation"), header);
    }
  }
}
