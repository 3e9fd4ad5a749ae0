package dev.aion.dsl.spacetime.ide;

import com.google.common.collect.Streams;
import dev.aion.dsl.ide.Completions;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.spacetime.scoping.Links;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.scoping.Scopes;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.syntax.Member;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Symbol;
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
    String text = NodeModelUtils.getNode(Members.document(context)).getRootNode().getText();
    String before = text.substring(Math.max(0, offset - LOOK_BACK), offset);

    EObject holder =
        context instanceof Process process && process.getBody() != null
            ? process.getBody()
            : context;
    return switch (GrammarUtil.containingRule(expected).getName()) {
      case "Type" -> types(before, Members.document(context));
      case "Path", "Head", "Segment" -> members(before, Scopes.visible("", holder, offset));
      default -> List.of();
    };
  }

  private static List<Candidate> types(String before, Document file) {
    boolean modules = before.matches("(?s).*\\bmodule\\s+\\w*");
    boolean values = before.matches("(?s).*\\b(single_space|single_time|world_line)\\s+\\w*");
    Stream<String> known =
        Streams.stream(Links.scope(file).getAllElements())
            .map(each -> each.getName().toString())
            .filter(
                name ->
                    !values
                        || Links.classes(name, file).stream()
                            .allMatch(each -> Members.of(each, Process.class).isEmpty()));
    return Stream.concat(modules ? Stream.empty() : Members.BUILT_IN.stream(), known)
        .map(
            name ->
                new Candidate(
                    name,
                    Style.TYPE,
                    "",
                    Links.classes(name, file).stream()
                        .findFirst()
                        .map(SpacetimeHovers::describe)
                        .orElse(SpacetimeHovers.WORDS.getOrDefault(name, ""))))
        .toList();
  }

  private static List<Candidate> members(String before, List<Symbol> visible) {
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
                .flatMap(each -> Scopes.inside("", each).stream())
                .filter(Members::isPublic)
                .toList();
      }
    }
    boolean running = path.group(1) != null;
    return scope.stream()
        .filter(each -> Members.isModule(each) || Members.isProcess(each) == running)
        .map(
            each ->
                new Candidate(
                    each.getName(),
                    Symbols.style(each),
                    Symbols.header(each),
                    SpacetimeHovers.describe(each)))
        .toList();
  }
}
