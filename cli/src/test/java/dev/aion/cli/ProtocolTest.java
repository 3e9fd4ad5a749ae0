package dev.aion.cli;

import static dev.aion.cli.Client.position;
import static dev.aion.cli.Client.range;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.aion.dsl.ide.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The language server keeps the protocol's rules, and sees the workspace as its client has it. */
class ProtocolTest {
  private static final String COUNTER = "public class Counter { public proc tick = pause }";
  private static final String USER =
      "class User { public proc p = module Counter c = new Counter(); run c.tick() end }";

  @TempDir private Path folder;

  private static int errorCode(JsonElement answer) {
    return answer.getAsJsonObject().get("code").getAsInt();
  }

  @Test
  void requestsAreRefusedBeforeInitializeAndAfterShutdown() throws IOException {
    try (Client client = new Client()) {
      assertEquals(-32002, errorCode(client.ask("codeLens", "untitled:a.oz")));
      client.initialize(folder, "{}");
      assertTrue(client.ask("codeLens", "untitled:a.oz").isJsonNull());
      assertEquals(
          -32600, errorCode(client.request("initialize", Map.of("capabilities", Map.of()))));
      client.request("shutdown", Map.of());
      assertEquals(-32600, errorCode(client.ask("codeLens", "untitled:a.oz")));
      assertEquals(List.of(), client.heard);
    }
  }

  @Test
  void aClientThatDeclaresNothingGetsOnlyPlainAnswers() throws IOException {
    try (Client client = new Client()) {
      client.initialize(folder, "{}");
      String uri = "untitled:a.stcsp";
      String text = "var speed : [0, 1];\nparam speed = 1;\nspede == 1;\n";
      String problems = client.open(uri, text).toString();
      assertTrue(
          problems.contains("Line 1: The first") && !problems.contains("relatedInf"), problems);
      String items =
          client.ask("completion", uri, "position", position(text, text.length())).toString();
      assertTrue(
          items.contains("template") && !items.matches(".*(\\$\\{|Format.:2|kind.:21).*"), items);
      String symbols = client.ask("documentSymbol", uri).toString();
      assertTrue(symbols.contains("location") && !symbols.contains("children"), symbols);
      assertTrue(
          client.ask("hover", uri, "position", position(text, 5)).toString().contains("plaintext"));
      assertEquals(0, fixes(client, uri, text).size());
    }
  }

  private static JsonArray fixes(Client client, String uri, String text) throws IOException {
    Object all = range(text, new Span(0, text.length()));
    return client
        .ask("codeAction", uri, "range", all, "context", Map.of("diagnostics", List.of()))
        .getAsJsonArray();
  }

  @Test
  void withoutActionLiteralsAFixIsACommandThatEdits() throws IOException {
    try (Client client = new Client()) {
      client.initialize(folder, "{workspace: {applyEdit: true}}");
      String text = "var speed : [0, 1]; spede == 1;";
      client.open("untitled:a.stcsp", text);
      JsonObject fix = fixes(client, "untitled:a.stcsp", text).get(0).getAsJsonObject();
      client.request(
          "workspace/executeCommand",
          Map.of("command", fix.get("command"), "arguments", fix.get("arguments")));
      assertTrue(
          client.heard.toString().matches(".*workspace/applyEdit.*newText.:.speed.*"),
          client.heard::toString);
    }
  }

  @Test
  void aCommentStaysTextInAHover() throws IOException {
    try (Client client = new Client(folder)) {
      String text = "// ![a](b) <i> *c* ` _d_\nvar x : [0, 1]; x == 1;";
      client.open("untitled:a.stcsp", text);
      JsonElement hover =
          client.ask("hover", "untitled:a.stcsp", "position", position(text, text.indexOf("x ==")));
      String markdown =
          hover.getAsJsonObject().getAsJsonObject("contents").get("value").getAsString();
      assertTrue(markdown.contains("!\\[a\\](b) \\<i\\> \\*c\\* \\` \\_d\\_"), markdown);
    }
  }

  @Test
  void aFileIsCheckedAgainWhenOneThatItUsesChangesInItsBufferOrOnDisk() throws IOException {
    Path counter = Files.writeString(folder.resolve("counter.spacetime"), COUNTER);
    String used = counter.toUri().toString();
    String user = folder.resolve("user.spacetime").toUri().toString();
    try (Client client = new Client()) {
      client.initialize(
          folder, "{workspace: {didChangeWatchedFiles: {dynamicRegistration: true}}}");
      assertEquals("[]", client.open(user, USER).toString());
      assertTrue(client.heard.toString().matches(".*registerCapability.*\\*\\.spacetime.*"));

      client.open(used, COUNTER.replace("tick", "tock"));
      assertTrue(client.diagnostics(user).toString().contains("unknown-process"));
      client.tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", used)));
      assertEquals("[]", client.diagnostics(user).toString());

      Path other = Files.writeString(folder.resolve("other.spacetime"), "class Other {}");
      client.open(other.toUri().toString(), "class Another {}");
      assertEquals(List.of(), client.publications(user));

      Files.delete(counter);
      client.tell(
          "workspace/didChangeWatchedFiles",
          Map.of("changes", List.of(Map.of("uri", used, "type", 3))));
      assertTrue(client.diagnostics(user).toString().contains("unknown-class"));
    }
  }

  @Test
  void aRevisionWithoutAFolderGetsNoErrorsForWhatItCannotSee() throws IOException {
    try (Client client = new Client(folder)) {
      assertEquals("[]", client.open("git:/a/user.spacetime", USER).toString());
      assertEquals(1, client.open("git:/a/user.spacetime", USER + " }").size());
    }
  }

  @Test
  void theFirstFindingsAreNotKeptWaitingForTheSlowOnes() throws IOException {
    try (Client client = new Client(folder)) {
      String uri = "untitled:a.stcsp";
      String text = "var x : [5..1];\nnope == x;";
      client.tell(
          "textDocument/didOpen",
          Map.of(
              "textDocument", Map.of("uri", uri, "languageId", "x", "version", 1, "text", text)));
      assertEquals(List.of(1, 2), client.publications(uri).stream().map(JsonArray::size).toList());
    }
  }
}
