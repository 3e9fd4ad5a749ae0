package dev.aion.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The toplevel, with its goals on standard input. */
class ReplTest {
  private static String session(Path program, InputStream goals) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertEquals(
        ExitCode.OK,
        Aion.execute(
            List.of("repl", program.toString(), "--interpret"),
            new Console(goals, out, out, false)));
    return out.toString(StandardCharsets.UTF_8);
  }

  private static InputStream typed(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void itGivesMoreSolutionsSurvivesErrorsAndKeepsTheDatabase(@TempDir Path folder)
      throws IOException {
    Path program = Files.writeString(folder.resolve("p.pl"), ":- chr_constraint c/1.\n");
    String shown =
        session(
            program,
            typed(
                "member(X, [1, 2]),\n c(X).\n;\nX is 1/0.\nc(.\nassertz(f(7)).\nf(Y).\nfail.\nhalt.\nc(9).\n"));
    assertTrue(
        shown.contains(
            "X = 1\nThe store holds 1 constraint:\n  c(1) ;\nX = 2\nThe store holds 1 constraint:\n  c(2).\n"),
        shown);
    assertTrue(shown.contains("Division by zero"), shown);
    assertTrue(shown.endsWith("?- true.\n?- Y = 7.\n?- false.\n?- "), shown);
  }

  @Test
  void aChangedFileIsReadAgain(@TempDir Path folder) throws IOException {
    Path program = Files.writeString(folder.resolve("p.chr"), "v(old).\n");
    InputStream editing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            Files.writeString(program, "v(new).\n");
            return -1;
          }
        };
    String shown =
        session(
            program,
            new SequenceInputStream(
                Collections.enumeration(List.of(typed("v(X).\n"), editing, typed("v(X).\n")))));
    assertTrue(shown.matches("(?s).*X = old.*again\nX = new.*"), shown);
  }

  @Test
  void checkingAFolderCountsTheFilesThatItPassesOver(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.chr"), "a.\n");
    Files.writeString(folder.resolve("b.pl"), "use strict;\n");
    Installed.Result result = Installed.inProcess("check", folder.toString());
    assertEquals(ExitCode.OK, result.code());
    assertTrue(result.err().contains("passed over 1 file (.pl)"), result.err());
  }
}
