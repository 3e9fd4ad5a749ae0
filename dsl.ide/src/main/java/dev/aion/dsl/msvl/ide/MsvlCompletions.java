package dev.aion.dsl.msvl.ide;

import dev.aion.dsl.ide.Completions;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.msvl.lowering.Builtin;
import dev.aion.dsl.msvl.lowering.Scopes;
import dev.aion.dsl.msvl.syntax.Function;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;

/** The names in scope, the operators that are written as calls, and templates for statements. */
final class MsvlCompletions implements Completions {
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
        new Snippet("param", "param - a parameter", "param ${1:n} = ${2:3};"),
        new Snippet(
            "function",
            "function - with a result",
            "function ${1:f}(int ${2:n}, int RValue) { RValue <== ${3:0} and empty }"));
  }

  @Override
  public List<Candidate> names(AbstractElement expected, EObject context, int offset) {
    if (context == null
        || !(expected instanceof RuleCall call && call.getRule().getName().equals("Name"))
        || !GrammarUtil.containingRule(expected).getName().equals("Unary")) {
      return List.of();
    }
    EObject root = EcoreUtil2.getRootContainer(context);
    Scopes scopes = new Scopes(root);
    Set<Candidate> candidates = new LinkedHashSet<>();
    for (EObject mention : MsvlNames.mentions(root)) {
      String name = MsvlNames.name(mention);
      Object meaning = MsvlNames.meaning(mention, scopes);
      boolean visible =
          meaning instanceof Function || scopes.meaning(name, context).equals(meaning);
      if (visible && MsvlNames.span(mention).end() != offset) {
        candidates.add(new Candidate(name, MsvlNames.style(meaning), MsvlNames.describe(meaning)));
      }
    }
    for (Builtin builtin : Builtin.values()) {
      candidates.add(new Candidate(builtin.word(), Style.KEYWORD, builtin.form()));
    }
    return List.copyOf(candidates);
  }
}
