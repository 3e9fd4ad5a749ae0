package dev.aion.cli;

import static dev.aion.cli.Client.json;
import static dev.aion.cli.Client.position;
import static dev.aion.cli.Client.range;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Toplevel;
import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.EditorSetup;
import dev.aion.dsl.ide.Names;
import dev.aion.dsl.ide.Occurrences;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each feature in each language, over the protocol, on the text that a new file starts with. */
class LanguageServerTest {
  private static Client client;

  @BeforeAll
  static void start() throws IOException {
    client = new Client(Installed.ROOT.resolve("examples"));
  }

  @AfterAll
  static void end() {
    client.close();
  }

  static List<Language> languages() {
    return Languages.all();
  }

  /** As VS Code names a file on Windows, with an upper-case extension. */
  private static String uri(Language language) {
    return "file:///c%3A/mod%C3%A8les/my%20model."
        + language.extensions().get(0).toUpperCase(Locale.ROOT);
  }

  private static List<JsonElement> members(JsonElement array, String name) {
    return array.getAsJsonArray().asList().stream()
        .map(each -> each.getAsJsonObject().get(name))
        .toList();
  }

  /** The uses of names that the text itself declares. */
  private static List<Span> uses(Occurrences names) {
    return names.all().stream()
        .filter(name -> !name.declares() && names.declaration(name.span().start()).isPresent())
        .map(Names.Name::span)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("languages")
  void namesAreExplainedFollowedCompletedAndRenamed(Language language) throws IOException {
    String uri = uri(language);
    String text = EditorSetup.of(language).starter().replace("\n", "\r\n");
    assertEquals(0, client.open(uri, text).size());
    Occurrences names = new Analysis(language, text).occurrences();
    Span use = uses(names).get(0);
    Object at = position(text, use.start());
    List<JsonElement> all =
        names.like(use.start()).stream().map(name -> json(range(text, name.span()))).toList();

    assertTrue(client.ask("hover", uri, "position", at).toString().contains(use.of(text)));
    assertEquals(
        json(
            List.of(
                Map.of(
                    "uri",
                    uri,
                    "range",
                    range(text, names.declaration(use.start()).orElseThrow())))),
        client.ask("definition", uri, "position", at));
    assertEquals(
        all,
        members(
            client.ask(
                "references", uri, "position", at, "context", Map.of("includeDeclaration", true)),
            "range"));
    assertEquals(all, members(client.ask("documentHighlight", uri, "position", at), "range"));
    assertTrue(
        members(client.ask("completion", uri, "position", position(text, use.end())), "label")
            .toString()
            .contains(use.of(text)));
    JsonObject renamed =
        client.ask("rename", uri, "position", at, "newName", use.of(text) + "2").getAsJsonObject();
    assertEquals(all, members(renamed.getAsJsonObject("changes").get(uri), "range"));
    assertTrue(
        client
            .ask("rename", uri, "position", at, "newName", ") (")
            .toString()
            .contains("cannot be used"));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void structureIsOutlinedFoldedColouredAndFormatted(Language language) throws IOException {
    String uri = uri(language);
    String comment = EditorSetup.of(language).lineComment() + " é\n";
    String text = comment + comment + "\n" + EditorSetup.of(language).starter();
    client.open(uri, text + "\n\n\n");
    assertFalse(client.ask("documentSymbol", uri).getAsJsonArray().isEmpty());
    assertEquals(
        json(Map.of("startLine", 0, "endLine", 1)),
        client.ask("foldingRange", uri).getAsJsonArray().get(0));
    List<JsonElement> tokens =
        client.ask("semanticTokens/full", uri).getAsJsonObject().getAsJsonArray("data").asList();
    assertEquals(
        List.of(1, 0, comment.length() - 1, Style.COMMENT.ordinal(), 0).toString(),
        tokens.subList(5, 10).toString());
    assertEquals(
        List.of(json("\n")),
        members(
            client.ask("formatting", uri, "options", Map.of("tabSize", 2, "insertSpaces", true)),
            "newText"));
    int more = language instanceof Toplevel || EditorSetup.of(language).hasSchedule() ? 2 : 1;
    assertEquals(
        more + language.forms().size(), client.ask("codeLens", uri).getAsJsonArray().size());
    assertTrue(
        members(
                client.ask("completion", uri, "position", position(text, comment.length() * 2)),
                "insertTextFormat")
            .contains(json(2)));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void theManualsMistakesHaveAtLeastThreeQuickFixes(Language language) throws IOException {
    String uri = uri(language);
    String page = Files.readString(Installed.ROOT.resolve("docs/" + language.id() + ".md"));
    Matcher example =
        Pattern.compile("(?m)^\\| `[a-z-]+` \\| `(.*)` \\|")
            .matcher(page.substring(page.indexOf("\n## Diagnostics")));
    Set<String> fixes = new HashSet<>();
    while (example.find()) {
      String text = example.group(1).replace("\\|", "|");
      client.open(uri, text);
      JsonElement actions =
          client.ask(
              "codeAction",
              uri,
              "range",
              range(text, new Span(0, text.length())),
              "context",
              Map.of("diagnostics", List.of()));
      for (JsonElement action : actions.getAsJsonArray()) {
        assertTrue(
            action.getAsJsonObject().getAsJsonObject("edit").getAsJsonObject("changes").has(uri));
        fixes.add(action.getAsJsonObject().get("title").getAsString());
      }
    }
    assertTrue(fixes.size() >= 3, fixes::toString);
  }

  @ParameterizedTest
  @MethodSource("languages")
  void diagnosticsFollowTheTextInPlainWords(Language language) throws IOException {
    String uri = uri(language);
    String text = EditorSetup.of(language).starter();
    client.open(uri, "");
    assertEquals(0, client.change(uri, Map.of("text", text)).size());
    JsonArray broken = client.change(uri, Map.of("range", range(text, Span.at(0)), "text", ") "));
    assertEquals(List.of(json("syntax")), members(broken, "code"));
    assertFalse(broken.toString().matches(".*(viable|mismatched|RULE_).*"), broken::toString);
    client.tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", uri)));
    assertEquals(0, client.diagnostics(uri).size());
  }

  @Test
  void aRelatedPlaceComesWithItsDiagnostic() throws IOException {
    String text = "var x : [0, 1];\nparam x = 1; x == 1;";
    JsonElement related =
        members(client.open("untitled:a.stcsp", text), "relatedInformation").get(0);
    assertEquals(
        json(range(text, new Span(4, 5))),
        members(related, "location").get(0).getAsJsonObject().get("range"));
  }

  @Test
  void hoverSaysWhetherAConstraintIsPrimitiveAndWhyNot() throws IOException {
    String text = "var x, y : [0, 1];\nx == next y;\nx != next y;";
    client.open("untitled:b.stcsp", text);
    assertTrue(
        client
            .ask("hover", "untitled:b.stcsp", "position", position(text, text.indexOf("==")))
            .toString()
            .contains("is primitive"));
    assertTrue(
        client
            .ask("hover", "untitled:b.stcsp", "position", position(text, text.indexOf("!=")))
            .toString()
            .contains("not primitive: `next`"));
  }

  @Test
  void symbolsAreFoundInClosedFiles() throws IOException {
    JsonElement found = client.request("workspace/symbol", Map.of("query", "Street"));
    assertEquals(List.of(json("street")), members(found, "name"));
    assertTrue(found.toString().contains("examples/stream/grid-paths.stcsp"));
  }

  @Test
  void theServerEndsWhenToldToOrWhenItsClientGoesAway() throws Exception {
    try (Client polite = new Client(Installed.ROOT);
        Client gone = new Client(Installed.ROOT)) {
      polite.request("shutdown", Map.of());
      polite.tell("exit", Map.of());
      assertEquals(new Installed.Result(0, "", ""), Installed.finish(polite.server));
      gone.server.getOutputStream().close();
      assertTrue(gone.server.waitFor(30, TimeUnit.SECONDS));
    }
  }
}
