package dev.aion.dsl.ide;

import dev.aion.dsl.Language;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Cancellation;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One of a model's forms, as an editor shows it.
 *
 * @param links from each statement of the document to what it has become
 */
public record ShownForm(String text, List<Token> tokens, List<Link> links) {
  /** A longer form is not coloured. */
  private static final int MOST_COLOURED = 200_000;

  /** A stretch of the document, and one of the form. */
  public record Link(Span source, Span target) {}

  /** With the parameters' defaults; empty if the model has errors. */
  public static Optional<ShownForm> of(Analysis analysis, String name, Cancellation cancellation) {
    Language language = analysis.language();
    ModelFile file = analysis.resource();
    return analysis
        .program(cancellation)
        .map(program -> program.trace(name, cancellation))
        .map(
            form ->
                new ShownForm(
                    form.text(),
                    form.text().length() > MOST_COLOURED
                        ? List.of()
                        : language.isOwnForm(name)
                            ? new Analysis(language, form.text()).tokens()
                            : Lexicon.JAVA.tokens(form.text()),
                    form.parts().stream()
                        .filter(part -> part.source().file().equals(file.source().name()))
                        .map(
                            part ->
                                new Link(
                                    Span.of(part.source(), file),
                                    new Span(part.start(), part.end())))
                        .toList()));
  }

  /**
   * What the statements in a selection have become or, if it holds none, the innermost around it.
   */
  public List<Span> outcomeOf(Span selection) {
    List<Link> touched = links.stream().filter(link -> link.source.touches(selection)).toList();
    Predicate<Link> around =
        link -> link.source.start() <= selection.start() && selection.end() <= link.source.end();
    int least =
        touched.stream().filter(around).mapToInt(link -> link.source.length()).min().orElse(0);
    return touched.stream()
        .filter(link -> !around.test(link) || link.source.length() == least)
        .map(Link::target)
        .toList();
  }
}
