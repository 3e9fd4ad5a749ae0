package dev.aion.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.aion.dsl.ide.Span;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Speaks the protocol to {@code aion lsp} over its standard streams. */
final class Client implements AutoCloseable {
  private static final Gson GSON = new Gson();

  final Process server;
  private int lastId;

  /** What the server has said or asked of its own accord, and nobody has looked at yet. */
  final List<JsonObject> heard = new ArrayList<>();

  /** A client that takes all that the server has to give. */
  Client(Path root) throws IOException {
    this();
    String capabilities =
        """
        {textDocument: {
          completion: {completionItem: {snippetSupport: true}},
          hover: {contentFormat: [markdown]},
          documentSymbol: {hierarchicalDocumentSymbolSupport: true},
          codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}}},
          publishDiagnostics: {relatedInformation: true}}}""";
    initialize(root, capabilities);
  }

  /** A client that has not said anything yet. */
  Client() throws IOException {
    server = Installed.command("lsp").start();
  }

  void initialize(Path root, String capabilities) throws IOException {
    request(
        "initialize",
        Map.of(
            "rootUri",
            root.toUri().toString(),
            "capabilities",
            JsonParser.parseString(capabilities)));
    tell("initialized", Map.of());
  }

  @Override
  public void close() {
    server.destroyForcibly();
  }

  static JsonElement json(Object value) {
    return GSON.toJsonTree(value);
  }

  /** The protocol's position of an offset, in text whose lines end in a line feed. */
  static Map<String, Object> position(String text, int offset) {
    String before = text.substring(0, offset);
    return Map.of(
        "line",
        before.chars().filter(c -> c == '\n').count(),
        "character",
        offset - before.lastIndexOf('\n') - 1);
  }

  static Map<String, Object> range(String text, Span span) {
    return Map.of("start", position(text, span.start()), "end", position(text, span.end()));
  }

  private void send(Map<String, Object> message) throws IOException {
    byte[] body = GSON.toJson(message).getBytes(StandardCharsets.UTF_8);
    server
        .getOutputStream()
        .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
    server.getOutputStream().write(body);
    server.getOutputStream().flush();
  }

  void tell(String method, Map<String, Object> params) throws IOException {
    send(Map.of("jsonrpc", "2.0", "method", method, "params", params));
  }

  /** Reads up to the next response. The server's own requests are all granted. */
  private JsonObject response() throws IOException {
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
      if (!message.has("method")) {
        return message;
      }
      heard.add(message);
      if (message.has("id")) {
        send(Map.of("jsonrpc", "2.0", "id", message.get("id"), "result", Map.of("applied", true)));
      }
    }
  }

  /** The result, or else the error. */
  JsonElement request(String method, Map<String, Object> params) throws IOException {
    send(Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", params));
    JsonObject response = response();
    return response.get(response.has("error") ? "error" : "result");
  }

  /** Asks about a document, with more parameters as names and values in turn. */
  JsonElement ask(String method, String uri, Object... more) throws IOException {
    Map<String, Object> params = new HashMap<>(Map.of("textDocument", Map.of("uri", uri)));
    for (int at = 0; at < more.length; at += 2) {
      params.put((String) more[at], more[at + 1]);
    }
    return request("textDocument/" + method, params);
  }

  /** Each list of diagnostics that has been published for the document since the last call. */
  List<JsonArray> publications(String uri) throws IOException {
    // The server answers in order, and checks the users of a document after the document.
    ask("codeLens", uri);
    ask("codeLens", uri);
    List<JsonObject> messages =
        heard.stream()
            .filter(each -> json(uri).equals(each.getAsJsonObject("params").get("uri")))
            .toList();
    heard.removeAll(messages);
    return messages.stream()
        .map(each -> each.getAsJsonObject("params").getAsJsonArray("diagnostics"))
        .toList();
  }

  /** The last of those, of which there must be one. */
  JsonArray diagnostics(String uri) throws IOException {
    List<JsonArray> all = publications(uri);
    assertFalse(all.isEmpty(), uri);
    return all.get(all.size() - 1);
  }

  JsonArray open(String uri, String text) throws IOException {
    tell(
        "textDocument/didOpen",
        Map.of("textDocument", Map.of("uri", uri, "languageId", "x", "version", 1, "text", text)));
    return diagnostics(uri);
  }

  JsonArray change(String uri, Map<String, Object> change) throws IOException {
    tell(
        "textDocument/didChange",
        Map.of(
            "textDocument", Map.of("uri", uri, "version", 2), "contentChanges", List.of(change)));
    return diagnostics(uri);
  }
}
