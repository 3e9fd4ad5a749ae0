package dev.aion.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Speaks the protocol to {@code aion lsp} over its standard streams. */
class LanguageServerTest {
  private static final String URI = "file:///c%3A/mod%C3%A8les/my%20model.STCSP";

  private Process server;
  private int lastId;

  @BeforeEach
  void start() throws IOException {
    server = Installed.command("lsp").start();
    JsonObject result =
        request("initialize", "{'rootUri': null, 'capabilities': {}}").getAsJsonObject();
    assertTrue(result.getAsJsonObject("capabilities").get("hoverProvider").getAsBoolean());
    send("", "initialized", "{}");
  }

  @AfterEach
  void end() {
    server.destroyForcibly();
  }

  private void send(String id, String method, String params) throws IOException {
    String message =
        "{'jsonrpc': '2.0', " + id + "'method': '" + method + "', 'params': " + params + "}";
    byte[] body = message.replace('\'', '"').replace("URI", URI).getBytes(StandardCharsets.UTF_8);
    server
        .getOutputStream()
        .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
    server.getOutputStream().write(body);
    server.getOutputStream().flush();
  }

  private JsonObject receive(String member) throws IOException {
    while (true) {
      StringBuilder header = new StringBuilder();
      while (header.indexOf("\r\n\r\n") < 0) {
        header.append((char) server.getInputStream().readNBytes(1)[0]);
      }
      byte[] body =
          server
              .getInputStream()
              .readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
      JsonObject message =
          JsonParser.parseString(new String(body, StandardCharsets.UTF_8)).getAsJsonObject();
      if (message.has(member)) {
        return message;
      }
    }
  }

  private JsonElement request(String method, String params) throws IOException {
    send("'id': " + ++lastId + ", ", method, params);
    return receive("id").get("result");
  }

  private JsonArray diagnostics() throws IOException {
    JsonObject params = receive("method").getAsJsonObject("params");
    assertEquals(URI, params.get("uri").getAsString());
    return params.getAsJsonArray("diagnostics");
  }

  private JsonArray open(String text) throws IOException {
    send(
        "",
        "textDocument/didOpen",
        "{'textDocument': {'uri': 'URI', 'languageId': 'x', 'version': 1, 'text': '"
            + text
            + "'}}");
    return diagnostics();
  }

  private String hover(int line, int character) throws IOException {
    return request(
            "textDocument/hover",
            "{'textDocument': {'uri': 'URI'}, 'position': {'line': %d, 'character': %d}}"
                .formatted(line, character))
        .getAsJsonObject()
        .getAsJsonObject("contents")
        .get("value")
        .getAsString();
  }

  @Test
  void diagnosticsFollowTheText() throws Exception {
    JsonObject found = open("var x : [0, 1];\\r\\nx == y;").get(0).getAsJsonObject();
    String range = "{'start': {'line': 1, 'character': 5}, 'end': {'line': 1, 'character': 6}}";
    assertEquals("stream.undeclared-name", found.get("code").getAsString());
    assertEquals(JsonParser.parseString(range), found.get("range"));
    send(
        "",
        "textDocument/didChange",
        "{'textDocument': {'uri': 'URI', 'version': 2}, 'contentChanges': [{'range': "
            + range
            + ", 'text': '1'}]}");
    assertEquals(0, diagnostics().size());
    send(
        "",
        "textDocument/didChange",
        "{'textDocument': {'uri': 'URI', 'version': 3}, 'contentChanges': [{'text': 'var'}]}");
    assertEquals("syntax", diagnostics().get(0).getAsJsonObject().get("code").getAsString());
    send("", "textDocument/didClose", "{'textDocument': {'uri': 'URI'}}");
    assertEquals(0, diagnostics().size());
    request("shutdown", "null");
    send("", "exit", "null");
    assertEquals(new Installed.Result(0, "", ""), Installed.finish(server));
  }

  @Test
  void hoverSaysWhetherAConstraintIsPrimitiveAndWhyNot() throws IOException {
    open("var x, y : [0, 1];\\nx == next y;\\nx != next y;");
    assertTrue(hover(1, 2).contains("is primitive"));
    assertTrue(hover(2, 2).contains("not primitive: `next` is primitive only as `x == next y`"));
  }

  @Test
  void formattingIsAnEdit() throws IOException {
    open("var x : [0, 1];\\nx==1;\\n");
    JsonArray edits =
        request(
                "textDocument/formatting",
                "{'textDocument': {'uri': 'URI'}, 'options': {'tabSize': 2, 'insertSpaces': true}}")
            .getAsJsonArray();
    assertEquals(2, edits.size());
    assertEquals(" ", edits.get(0).getAsJsonObject().get("newText").getAsString());
  }

  @Test
  void theServerEndsWhenItsClientGoesAway() throws Exception {
    server.getOutputStream().close();
    assertTrue(server.waitFor(30, TimeUnit.SECONDS));
  }
}
