package dev.aion.dsl.ide;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.inject.Injector;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.TextRegion;

/** Asks Xtext's content-assist parser what may come next, and the language what to offer for it. */
final class Proposals {
  private final Completions completions;
  private final Hovers hovers;
  private final Span word;
  private final String prefix;
  private final Set<Proposal> names = new LinkedHashSet<>();
  private final Set<Proposal> snippets = new LinkedHashSet<>();
  private final Set<Proposal> keywords = new LinkedHashSet<>();

  private Proposals(Injector services, String text, int offset) {
    completions = services.getInstance(Completions.class);
    hovers = services.getInstance(Hovers.class);
    word = new Span(Span.wordAt(text, offset).start(), offset);
    prefix = word.of(text);
  }

  /** Names first, then templates, then keywords. */
  static List<Proposal> at(Injector services, XtextResource resource, String text, int offset) {
    Proposals proposals = new Proposals(services, text, offset);
    ContentAssistContextFactory factory = services.getInstance(ContentAssistContextFactory.class);
    factory.setPool(MoreExecutors.newDirectExecutorService());
    for (ContentAssistContext context :
        factory.create(text, new TextRegion(offset, 0), offset, resource)) {
      if (context.getPrefix().equals(proposals.prefix)) {
        EObject model =
            Objects.requireNonNullElse(
                context.getCurrentModel(), resource.getParseResult().getRootASTElement());
        context
            .getFirstSetGrammarElements()
            .forEach(expected -> proposals.collect(expected, model));
      }
    }
    return Stream.of(proposals.names, proposals.snippets, proposals.keywords)
        .flatMap(Set::stream)
        .filter(
            each ->
                each.label().regionMatches(true, 0, proposals.prefix, 0, proposals.prefix.length()))
        .toList();
  }

  private void collect(AbstractElement expected, EObject context) {
    for (Completions.Candidate name : completions.names(expected, context, word.end())) {
      names.add(
          new Proposal(
              name.name(),
              name.detail(),
              name.description(),
              name.style(),
              word,
              name.name(),
              false));
    }
    String trigger = "";
    if (expected instanceof Keyword keyword) {
      trigger = keyword.getValue();
      if (Character.isLetter(trigger.charAt(0))) {
        keywords.add(
            new Proposal(
                trigger, "", hovers.meaningOf(trigger), Style.KEYWORD, word, trigger, false));
      }
    } else if (expected instanceof RuleCall call) {
      trigger = call.getRule().getName();
    }
    for (Completions.Snippet snippet : completions.snippets()) {
      if (snippet.trigger().equals(trigger)) {
        snippets.add(
            new Proposal(
                snippet.label(),
                "template",
                hovers.meaningOf(trigger),
                Style.KEYWORD,
                word,
                snippet.template(),
                true));
      }
    }
  }
}
