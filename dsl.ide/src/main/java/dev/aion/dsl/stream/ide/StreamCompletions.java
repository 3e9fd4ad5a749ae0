package dev.aion.dsl.stream.ide;

import com.google.inject.Inject;
import dev.aion.dsl.ide.Completions;
import dev.aion.dsl.stream.syntax.Symbol;
import dev.aion.dsl.stream.syntax.SyntaxPackage;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScopeProvider;

/** The names in scope, and templates for the statements and the longer expressions. */
public class StreamCompletions implements Completions {
  private static final List<Snippet> SNIPPETS =
      List.of(
          new Snippet("var", "var - a variable", "var ${1:x} : [${2:0}..${3:9}];"),
          new Snippet(
              "input", "input - an opponent's variable", "input ${1:x} : [${2:0}..${3:1}];"),
          new Snippet("param", "param - a parameter", "param ${1:n} = ${2:3};"),
          new Snippet("arr", "arr - a table", "arr ${1:t} : {${2:1, 2, 3}};"),
          new Snippet("def", "def - a named expression", "def ${1:name} = ${2:0};"),
          new Snippet(
              "forall",
              "forall - a constraint for each index",
              "forall (${1:i} in ${2:1..3}) ${3:constraint};"),
          new Snippet("sum", "sum - over a range", "sum(${1:i} in ${2:1..3}) (${3:term})"),
          new Snippet("if", "if - a choice", "(if ${1:condition} then ${2:1} else ${3:0})"));

  @Inject private IScopeProvider scopes;

  @Override
  public List<Snippet> snippets() {
    return SNIPPETS;
  }

  @Override
  public List<Candidate> names(AbstractElement expected, EObject context, int offset) {
    if (!(expected instanceof Assignment assignment
        && assignment.getTerminal() instanceof CrossReference)) {
      return List.of();
    }
    List<Candidate> candidates = new ArrayList<>();
    for (IEObjectDescription visible :
        scopes.getScope(context, SyntaxPackage.Literals.REFERENCE__TARGET).getAllElements()) {
      Symbol symbol = (Symbol) visible.getEObjectOrProxy();
      candidates.add(
          new Candidate(
              symbol.getName(),
              StreamNames.styleOf(symbol),
              StreamNames.describe(symbol),
              StreamHovers.name(symbol)));
    }
    return candidates;
  }
}
