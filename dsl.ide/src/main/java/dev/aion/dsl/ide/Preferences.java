package dev.aion.dsl.ide;

import dev.aion.solver.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a user has asked of the editor.
 *
 * @param severities by code: "ignore", or the label of a severity. An error stays one, since it
 *     keeps the model from running
 * @param keywords whether keywords are proposed
 * @param templates the same for templates
 * @param ownTemplates the user's, whose trigger is the id of their language
 */
public record Preferences(
    Map<String, String> severities,
    boolean keywords,
    boolean templates,
    List<Completions.Snippet> ownTemplates) {
  public static final Preferences DEFAULTS = new Preferences(Map.of(), true, true, List.of());

  /** The problems as the user wants to see them. */
  public List<Analysis.Problem> rate(List<Analysis.Problem> problems) {
    return problems.stream().flatMap(this::rate).toList();
  }

  private Stream<Analysis.Problem> rate(Analysis.Problem problem) {
    Diagnostic found = problem.diagnostic();
    String wanted =
        found.severity() == Diagnostic.Severity.ERROR
            ? ""
            : severities.getOrDefault(found.code(), "");
    Diagnostic.Severity severity =
        Stream.of(Diagnostic.Severity.values())
            .filter(each -> each.label().equals(wanted))
            .findFirst()
            .orElse(found.severity());
    Diagnostic rated =
        new Diagnostic(found.location(), severity, found.code(), found.message(), found.related());
    return wanted.equals("ignore")
        ? Stream.empty()
        : Stream.of(new Analysis.Problem(problem.span(), rated, problem.fixes()));
  }

  /** The proposals at an offset that the user wants. */
  public List<Proposal> proposals(Analysis analysis, int offset) {
    Span word = new Span(Span.wordAt(analysis.text(), offset).start(), offset);
    Stream<Proposal> own =
        ownTemplates.stream()
            .filter(
                each ->
                    each.trigger().equals(analysis.language().id())
                        && each.label().startsWith(word.of(analysis.text())))
            .map(
                each ->
                    new Proposal(
                        each.label(), "template", "", Style.KEYWORD, word, each.template(), true));
    return Stream.concat(analysis.proposals(offset).stream(), own)
        .filter(each -> each.template() ? templates : keywords || each.style() != Style.KEYWORD)
        .toList();
  }
}
