package dev.aion.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
  @TempDir private Path cache;

  /** Runs a model, which must be solved, and says whether Aion's classes came from the archive. */
  private boolean runsFromTheArchive() throws Exception {
    Path log = cache.resolve("classes.log");
    ProcessBuilder builder = Installed.command("run", Installed.RIVER, "--format=json");
    builder.environment().remove("AION_CLASS_ARCHIVE");
    builder.environment().put("XDG_CACHE_HOME", cache.toString());
    builder.environment().put("AION_JAVA_OPTIONS", "-Xlog:class+load:file=" + log);
    Installed.Result result = Installed.finish(builder.start());
    assertEquals(List.of("solved", ""), List.of(result.status(), result.err()));
    // The process that makes the archive works in the archive's folder.
    while (ProcessHandle.allProcesses().anyMatch(this::worksInTheCache)) {
      Thread.sleep(100);
    }
    return Files.readString(log)
        .contains("dev.aion.dsl.xtext.FrontEnd source: shared objects file");
  }

  private boolean worksInTheCache(ProcessHandle process) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/" + process.pid() + "/cwd")).startsWith(cache);
    } catch (IOException endedOrForeign) {
      return false;
    }
  }

  @Test
  @Timeout(400)
  void theArchiveIsMadeOnFirstUseAndAgainWhenItIsDamaged() throws Exception {
    assertFalse(runsFromTheArchive());
    assertTrue(runsFromTheArchive());
    File archive =
        cache.resolve("aion/start").toFile().listFiles((folder, name) -> name.endsWith(".jsa"))[0];
    byte[] bytes = Files.readAllBytes(archive.toPath());
    Arrays.fill(bytes, bytes.length / 4, bytes.length / 2, (byte) 7);
    assertTrue(archive.setWritable(true));
    Files.write(archive.toPath(), bytes);
    assertFalse(runsFromTheArchive());
    assertTrue(runsFromTheArchive());
    assertEquals(
        Set.of(archive.getName(), archive.getName() + ".checked", "lock"),
        Set.of(archive.getParentFile().list()));
  }
}
