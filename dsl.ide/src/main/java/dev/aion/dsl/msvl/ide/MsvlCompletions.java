package dev.aion.dsl.msvl.ide;

import com.google.inject.Inject;
import dev.aion.dsl.ide.Completions;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.msvl.parser.Spellings;
import dev.aion.dsl.msvl.scoping.Builtin;
import dev.aion.dsl.msvl.scoping.Modality;
import dev.aion.dsl.msvl.scoping.MsvlScopeProvider;
import dev.aion.dsl.msvl.syntax.SyntaxPackage;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.resource.IEObjectDescription;

/** The names in scope, the operators that are written as calls, and templates for statements. */
final class MsvlCompletions implements Completions {
  @Inject private MsvlScopeProvider scopes;

  @Override
  public List<Snippet> snippets() {
    return List.of(
        new Snippet("while", "while - a loop", "while (${1:i < n}) { ${2:i := i + 1} }"),
        new Snippet("if", "if - a choice", "if (${1:x > 0}) then { ${2:skip} } else { ${3:skip} }"),
        new Snippet(
            "while",
            "frame - variables that keep their values",
            "frame(${1:x}) and (${2:x <== 0 and skip})"),
        new Snippet(
            "while", "prj - two time scales", "(${1:len(2)}, ${2:len(2)}) prj (${3:len(2)})"),
        new Snippet(
            "forall",
            "forall - a statement for each index",
            "forall ${1:i} in ${2:0..9}: { ${3:true} }"),
        new Snippet("exists", "exists - a local variable", "exists ${1:t}: { ${2:true} }"),
        new Snippet(
            "</",
            "property - what every model must satisfy",
            "</ define ${1:p}: ${2:x > 0}; ${3:alw(p)} />"),
        new Snippet(
            "repeat",
            "repeat - a loop that tests last",
            "repeat { ${1:i := i + 1} } until (${2:i = n})"),
        new Snippet("param", "param - a parameter", "param ${1:n} = ${2:3};"),
        new Snippet(
            "function",
            "function - with a result",
            "function ${1:f}(int ${2:n}, int RValue) { RValue <== ${3:0} and empty }"));
  }

  @Override
  public List<Candidate> names(AbstractElement expected, EObject context, int offset) {
    if (context == null
        || !(expected instanceof Assignment link
            && link.getTerminal() instanceof CrossReference cross)) {
      return List.of();
    }
    List<Candidate> candidates = new ArrayList<>();
    for (IEObjectDescription each :
        scopes.getScope(context, GrammarUtil.getReference(cross)).getAllElements()) {
      EObject meaning = each.getEObjectOrProxy();
      // The word that is being typed has made a variable of its own.
      if (!Spellings.name(meaning).isEmpty() && MsvlNames.span(meaning).end() != offset) {
        candidates.add(
            new Candidate(
                Spellings.name(meaning), MsvlNames.style(meaning), MsvlNames.describe(meaning)));
      }
    }
    if (GrammarUtil.getReference(cross) == SyntaxPackage.Literals.MENTION__TARGET) {
      for (Modality each : Modality.values()) {
        candidates.add(
            new Candidate(each.word(), Style.KEYWORD, each.form() + ": " + each.meaning));
      }
    } else {
      for (Builtin each : Builtin.values()) {
        candidates.add(
            new Candidate(each.word(), Style.KEYWORD, each.form() + ": " + each.meaning()));
      }
    }
    return candidates;
  }
}
