package dev.aion.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import dev.aion.solver.Status;
import dev.aion.solver.Supervisor;
import dev.aion.solver.report.TextReport;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The manual's examples do what it says of them.
 *
 * <p>A fence tagged with a language's id is a whole model, clean and solved. Each fence tagged
 * {@code output} before the next model is part of what a run of it prints. The options of that run
 * may follow the tag, each as {@code -Dname=value}, {@code --name=value} or {@code --flag}. A fence
 * tagged {@code ID CODE} is the example of a diagnostic that is too long for its table's row.
 */
class ManualTest {
  private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w+) ?([^\n]*)\n(.*?)^```");
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z-]+)` \\| (.*?) \\|");
  private static final Pattern EXAMPLE = Pattern.compile("(`+) ?(.*?) ?\\1(?: with `(.*)`)?");

  /** These take a broken solver or neighbouring files; their languages' own tests give them. */
  private static final Set<String> NEED_MORE_THAN_A_FILE =
      Set.of("msvl.solver", "spacetime.ambiguous-class", "spacetime.namesake-parameter");

  record Listing(Fixture model, List<MatchResult> outputs) {}

  static List<String> languages() {
    return Checkout.languages().stream().map(Language::id).toList();
  }

  static List<Listing> listings() {
    List<Listing> listings = new ArrayList<>();
    for (Path page : Checkout.files("docs", ".md")) {
      for (MatchResult fence : FENCE.matcher(Checkout.read(page)).results().toList()) {
        Optional<Language> language = Languages.byId(fence.group(1));
        if (language.isPresent() && fence.group(2).isEmpty()) {
          listings.add(new Listing(new Fixture(language.get(), fence.group(3)), new ArrayList<>()));
        } else if (fence.group(1).equals("output")) {
          listings.get(listings.size() - 1).outputs.add(fence);
        }
      }
    }
    listings.removeIf(listing -> !Checkout.languages().contains(listing.model.language()));
    return listings;
  }

  @ParameterizedTest(name = "listing {index}")
  @MethodSource("listings")
  void aListingIsCleanAndSolvedAndPrintsWhatIsShown(Listing listing) {
    Fixture model = listing.model;
    assertEquals(List.of(), model.diagnostics(), model.text());
    assertEquals(Status.SOLVED, run(model, "").status(), model.text());
    for (MatchResult shown : listing.outputs) {
      Outcome outcome = run(model, shown.group(2));
      String printed = outcome.output() + TextReport.of(outcome, model.text().lines().toList());
      assertTrue(printed.contains(shown.group(3)), model.text() + "\nprints\n" + printed);
    }
  }

  @ParameterizedTest
  @MethodSource("languages")
  void eachCodeHasAnExampleThatGivesIt(String id) {
    Language language = Languages.byId(id).orElseThrow();
    String page = Checkout.read(Path.of("docs", id + ".md"));
    Set<String> documented = new TreeSet<>();
    for (String heading : List.of("Diagnostics", "Errors while running")) {
      for (MatchResult row : rows(page, heading)) {
        String code = id + "." + row.group(1);
        var example = EXAMPLE.matcher(row.group(2).replace("\\|", "|"));
        boolean inline = example.matches();
        documented.add(code);
        if (NEED_MORE_THAN_A_FILE.contains(code)) {
          continue;
        }
        Fixture model =
            new Fixture(language, inline ? example.group(2) : fenced(page, id, row.group(1)));
        String options = inline && example.group(3) != null ? example.group(3) : "";
        List<Diagnostic> found =
            heading.equals("Diagnostics") ? model.diagnostics() : run(model, options).diagnostics();
        assertTrue(
            found.stream().anyMatch(each -> each.code().equals(code)),
            row.group() + " gives " + found);
      }
    }
    assertEquals(codes(id), documented);
  }

  @ParameterizedTest
  @MethodSource("languages")
  void eachLanguageHasATutorialWithModels(String id) {
    assertTrue(Checkout.read(Path.of("docs", id + "-tutorial.md")).contains("```" + id + "\n"));
  }

  private static List<MatchResult> rows(String page, String heading) {
    String[] halves = page.split("\n## " + heading + "\n");
    return halves.length == 1
        ? List.of()
        : ROW.matcher(halves[1].split("\n##+ ")[0]).results().toList();
  }

  private static String fenced(String page, String id, String code) {
    return FENCE
        .matcher(page)
        .results()
        .filter(fence -> fence.group(1).equals(id) && fence.group(2).equals(code))
        .findFirst()
        .orElseThrow(() -> new AssertionError(id + "." + code + " has no example"))
        .group(3);
  }

  /** Every string in the sources that has the form of one of this language's codes. */
  private static Set<String> codes(String id) {
    Pattern code = Pattern.compile("\"(" + id + "\\.[a-z-]+)\"");
    Set<String> codes =
        Stream.of("solver", "dsl")
            .flatMap(module -> Checkout.files(module + "/src/main/java", ".java").stream())
            .flatMap(file -> code.matcher(Checkout.read(file)).results())
            .map(match -> match.group(1))
            .collect(Collectors.toCollection(TreeSet::new));
    assertFalse(codes.isEmpty());
    return codes;
  }

  private static Outcome run(Fixture model, String words) {
    Map<String, String> parameters = new HashMap<>();
    Map<String, String> options = new HashMap<>();
    for (String word : words.isEmpty() ? new String[0] : words.split(" ")) {
      String[] pair = (word.substring(2) + (word.contains("=") ? "" : "=true")).split("=", 2);
      (word.startsWith("-D") ? parameters : options).put(pair[0], pair[1]);
    }
    Language language = model.language();
    Source source = new Source("m." + language.extensions().get(0), model.text());
    Control control = new Control(RunListener.SILENT);
    return Supervisor.run(
        language.id(),
        source.name(),
        Optional.of(Duration.ofSeconds(60)),
        control,
        () -> {
          Language.Prepared prepared = language.prepare(source, parameters, Cancellation.NEVER);
          return prepared
              .program()
              .orElseThrow(() -> new AssertionError(prepared.diagnostics()))
              .run(options, control);
        });
  }
}
