package dev.aion.dsl.oz.ide;

import com.google.inject.Inject;
import dev.aion.dsl.ide.Completions;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.oz.parser.Brackets;
import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.scoping.OzScopeProvider;
import dev.aion.dsl.oz.syntax.Atom;
import dev.aion.dsl.oz.syntax.Binary;
import dev.aion.dsl.xtext.Nodes;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The variables in scope, an object's attributes, and templates for the constructs. */
final class OzCompletions implements Completions {
  @Inject private OzScopeProvider scopes;

  @Override
  public List<Snippet> snippets() {
    return List.of(
        new Snippet("proc", "proc - a procedure", "proc {${1:Name} ${2:X}} ${3:true} end"),
        new Snippet("fun", "fun - a function", "fun {${1:Name} ${2:X}} ${3:X} end"),
        new Snippet("local", "local - new variables", "local ${1:X} in ${2:true} end"),
        new Snippet("if", "if - a conditional", "if ${1:X = 0} then ${2:true} else ${3:true} fi"),
        new Snippet("or", "or - a disjunction", "or ${1:X = 1} [] ${2:X = 2} ro"),
        new Snippet(
            "case",
            "case - over a list",
            "case ${1:Xs} of nil then ${2:true} [] ${3:X|Xr} then ${4:true} end"),
        new Snippet(
            "case",
            "case - over the outcomes of Solve",
            "case {Solve ${1:Query}} of failed then ${2:true} [] solved(S) then ${3:true}"
                + " [] distributed(L R) then ${4:true} end"),
        new Snippet(
            "create",
            "create - an object",
            "create ${1:Name} from ${2:UrObject} meth ${3:init} ${4:true} end end"),
        new Snippet("meth", "meth - a method", "meth ${1:name} ${2:true} end"),
        new Snippet("param", "param - a parameter", "param ${1:N} = ${2:8}"));
  }

  @Override
  public List<Candidate> names(AbstractElement expected, EObject context, int offset) {
    if (context == null || !(expected instanceof Assignment assignment)) {
      return List.of();
    }
    if (assignment.getFeature().equals("attribute")) {
      return attributes(context);
    }
    if (!(assignment.getTerminal() instanceof CrossReference)) {
      return List.of();
    }
    return scopes.visible(place(context, offset)).stream()
        .filter(variable -> Syntax.name(variable).matches("\\p{Lu}[\\p{L}\\w]*"))
        .map(
            variable ->
                new Candidate(
                    Syntax.name(variable),
                    OzNames.styleOf(variable),
                    OzNames.describe(variable),
                    OzHovers.explain(variable)))
        .toList();
  }

  /** The last element that starts before the offset, short of constructs that have closed. */
  private static EObject place(EObject context, int offset) {
    EObject place = EcoreUtil2.getRootContainer(context);
    while (true) {
      EObject last = null;
      for (EObject child : place.eContents()) {
        INode node = NodeModelUtils.getNode(child);
        last = node != null && node.getTotalOffset() <= offset ? child : last;
      }
      if (last == null || isClosed(last, offset)) {
        return last == null ? place : last;
      }
      place = last;
    }
  }

  private static boolean isClosed(EObject element, int offset) {
    INode last = NodeModelUtils.getNode(element).getLastChild();
    return last instanceof ILeafNode leaf
        && Brackets.isCloser(leaf.getText())
        && leaf.getTotalEndOffset() <= offset;
  }

  private static List<Candidate> attributes(EObject context) {
    return EcoreUtil2.getAllContentsOfType(EcoreUtil2.getRootContainer(context), Binary.class)
        .stream()
        .filter(each -> Syntax.is(each, "<-") && each.getLeft() instanceof Atom)
        .map(each -> new Candidate(Nodes.text(each.getLeft()), Style.VARIABLE, "attribute"))
        .toList();
  }
}
