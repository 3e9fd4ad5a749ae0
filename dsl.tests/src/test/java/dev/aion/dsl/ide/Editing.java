package dev.aion.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A document with its caret marked by {@code §}, and what an editor would get there. */
public record Editing(Language language, String text, int caret) {
  public static Editing of(String language, String marked) {
    return new Editing(
        Languages.byId(language).orElseThrow(), marked.replace("§", ""), marked.indexOf('§'));
  }

  public <T> T ask(Function<Analysis, T> question) {
    return Fixture.onDeepStack(() -> question.apply(new Analysis(language, text)));
  }

  public String hover() {
    return ask(
        analysis -> analysis.hover(caret, Cancellation.NEVER).map(Analysis.Hover::text).orElse(""));
  }

  public List<String> proposals() {
    return ask(analysis -> analysis.proposals(caret).stream().map(Proposal::label).toList());
  }

  /** The new text, or the reason why there is none. */
  public String renamed(String name) {
    return ask(
        analysis -> {
          try {
            return Edit.apply(text, analysis.rename(caret, name, Cancellation.NEVER));
          } catch (RefusedException refused) {
            return refused.getMessage();
          }
        });
  }

  /** The text after the fix with this title, which must leave fewer problems. */
  public String fixed(String title) {
    List<Analysis.Problem> problems = ask(analysis -> analysis.problems(Cancellation.NEVER));
    QuickFixes.Fix fix =
        problems.stream()
            .flatMap(problem -> problem.fixes().stream())
            .filter(each -> each.title().equals(title))
            .findFirst()
            .orElseThrow(() -> new AssertionError(title + " is not among " + problems));
    String after = Edit.apply(text, fix.edits());
    List<Diagnostic> left = new Fixture(language, after).diagnostics();
    assertTrue(left.size() < problems.size(), left::toString);
    return after;
  }

  /** Each coloured token as its text, a colon and its style. */
  public List<String> colours() {
    return ask(Analysis::tokens).stream()
        .map(token -> token.span().of(text) + ":" + token.style())
        .toList();
  }

  public Analysis analysis() {
    return ask(analysis -> analysis);
  }

  /** The labels of the hints, with the current parameter in guillemets. */
  public List<String> hints() {
    return Hints.at(analysis(), caret, Cancellation.NEVER).stream()
        .flatMap(hints -> hints.signatures().stream().map(each -> marked(each, hints.argument())))
        .toList();
  }

  private static String marked(Signatures.Signature signature, int argument) {
    if (argument >= signature.parameters().size()) {
      return signature.label();
    }
    Span at = signature.parameter(argument);
    return Edit.apply(
        signature.label(), List.of(new Edit(at, "«" + at.of(signature.label()) + "»")));
  }

  /** The line of the declaration, with its name in guillemets. */
  public String declaration() {
    Navigation.Place place =
        new Navigation(analysis(), Cancellation.NEVER).declaration(caret).orElseThrow();
    return Edit.apply(
            place.text(),
            List.of(new Edit(place.span(), "«" + place.span().of(place.text()) + "»")))
        .lines()
        .filter(line -> line.contains("«"))
        .findFirst()
        .orElseThrow()
        .strip();
  }

  /** Asks about a saved file, which sees the others in its folder. */
  public static <T> T navigating(Path file, Function<Navigation, T> question) {
    return Fixture.onDeepStack(
        () ->
            question.apply(
                new Navigation(
                    new Analysis(
                        Languages.ofFile(file.toString()).orElseThrow(),
                        Files.readString(file),
                        Optional.of(file)),
                    Cancellation.NEVER)));
  }
}
