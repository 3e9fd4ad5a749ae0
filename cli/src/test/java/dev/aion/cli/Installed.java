package dev.aion.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Starts the packaged command, or runs it in this JVM. */
final class Installed {
  static final Path ROOT = Path.of(System.getProperty("aion.root"));
  static final String RIVER = ROOT.resolve("examples/stream/river-crossing.stcsp").toString();

  /** Far too many states to finish, although solutions are easy to find. */
  static final String ENDLESS =
      "var x : [0, 1000000000]; var y : [0, 9]; first x == 0; next x >= x; next x <= x + y;";

  record Result(int code, String out, String err) {
    /** Standard output, which must be exactly one object. */
    JsonObject json() {
      assertEquals(1, out.lines().count(), out + err);
      return JsonParser.parseString(out).getAsJsonObject();
    }

    String status() {
      return json().get("status").getAsString();
    }

    JsonObject result() {
      return json().getAsJsonObject("result");
    }
  }

  private Installed() {}

  static Result inProcess(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        Aion.execute(
            List.of(arguments), new Console(InputStream.nullInputStream(), out, err, false));
    return new Result(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static ProcessBuilder command(String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(ROOT.resolve("cli/target/aion/bin/aion").toString());
    builder.command().addAll(List.of(arguments));
    return builder;
  }

  static Result finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Result(process.waitFor(), out, err);
  }
}
