package dev.aion.dsl.spacetime.ide;

import dev.aion.dsl.ide.Completions;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.spacetime.scoping.Classes;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.scoping.Scopes;
import dev.aion.dsl.spacetime.syntax.Local;
import dev.aion.dsl.spacetime.syntax.Member;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Sequence;
import dev.aion.dsl.spacetime.syntax.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Proposes what is in scope, a module's members after its dot, and types where a type may stand.
 */
final class SpacetimeCompletions implements Completions {
  private static final Pattern PATH = Pattern.compile("(\\brun\\s+)?((?:\\w+\\.)*)\\w*$");
  private static final int LOOK_BACK = 200;

  @Override
  public List<Snippet> snippets() {
    return List.of(
        new Snippet(
            "class",
            "class with a process",
            "class ${1:Search} {\n  public proc ${2:search} =\n    ${3:nothing}\n  end\n}"),
        new Snippet("proc", "proc ... end", "proc ${1:name} =\n  ${2:nothing}\nend"),
        new Snippet("when", "when ... then ... end", "when ${1:a} |= ${2:b} then ${3:prune} end"),
        new Snippet("par", "par ... <> ... end", "par ${1:nothing} <> ${2:nothing} end"),
        new Snippet("loop", "loop ... pause end", "loop\n  ${1:nothing};\n  pause\nend"),
        new Snippet("space", "space ... end", "space ${1:nothing} end"),
        new Snippet(
            "module", "module ... = new ...", "module ${1:Tree} ${2:tree} = new ${1:Tree}()"),
        new Snippet(
            "universe",
            "universe with a queue",
            "single_space StackLR ${1:queue};\nuniverse with ${1:queue} in\n  ${2:nothing}\nend"));
  }

  @Override
  public List<Candidate> names(AbstractElement expected, EObject context, int offset) {
    if (context == null || expected instanceof Keyword) {
      return List.of();
    }
    String text = NodeModelUtils.getNode(Classes.document(context)).getRootNode().getText();
    String before = text.substring(Math.max(0, offset - LOOK_BACK), offset);
    Classes classes = Classes.of(context);
    return switch (GrammarUtil.containingRule(expected).getName()) {
      case "Type" -> {
        boolean modules = before.matches("(?s).*\\bmodule\\s+\\w*");
        boolean values = before.matches("(?s).*\\b(single_space|single_time|world_line)\\s+\\w*");
        Stream<String> known =
            classes.names().stream()
                .filter(
                    name ->
                        !values
                            || classes.candidates(name, context).stream()
                                .allMatch(each -> Members.of(each, Process.class).isEmpty()));
        yield Stream.concat(modules ? Stream.empty() : Classes.BUILT_IN.stream(), known)
            .map(name -> new Candidate(name, Style.TYPE, ""))
            .toList();
      }
      case "Path", "Head", "Segment" -> members(before, visible(context, offset), classes);
      default -> List.of();
    };
  }

  private static List<Candidate> members(String before, List<Symbol> visible, Classes classes) {
    Matcher path = PATH.matcher(before);
    if (!path.find()) {
      return List.of();
    }
    List<Symbol> scope = visible;
    for (String name : path.group(2).split("\\.")) {
      if (name.equals("this")) {
        scope = scope.stream().filter(each -> each.eContainer() instanceof Member).toList();
      } else if (!name.isEmpty()) {
        scope =
            scope.stream()
                .filter(each -> name.equals(each.getName()))
                .flatMap(each -> Scopes.inside(each, classes).stream())
                .filter(each -> each.getName() != null && Members.isPublic(each))
                .toList();
      }
    }
    boolean running = path.group(1) != null;
    return scope.stream()
        .filter(each -> Members.isModule(each) || Members.isProcess(each) == running)
        .map(each -> new Candidate(each.getName(), Symbols.style(each), Symbols.header(each)))
        .toList();
  }

  /**
   * The caret may stand after a statement of the context, and then sees that one's variable too.
   */
  private static List<Symbol> visible(EObject context, int offset) {
    EObject holder =
        context instanceof Process process && process.getBody() != null
            ? process.getBody()
            : context;
    List<Symbol> symbols = new ArrayList<>();
    for (EObject outer = holder; outer != null; outer = outer.eContainer()) {
      if (outer instanceof Sequence sequence) {
        sequence.getStatements().stream()
            .filter(each -> each instanceof Local && Span.of(each).end() < offset)
            .map(each -> ((Local) each).getDeclaration())
            .filter(each -> each != null && each.getName() != null)
            .forEach(each -> symbols.add(0, each));
      }
    }
    symbols.addAll(Scopes.visible(holder));
    return symbols;
  }
}
