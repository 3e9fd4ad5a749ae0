package dev.aion.dsl.spacetime.ide;

import dev.aion.dsl.ide.JavaDraft;
import dev.aion.dsl.ide.JavaParts;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.spacetime.generator.Templates;
import dev.aion.dsl.spacetime.scoping.Links;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.scoping.Scopes;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Declaration;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.syntax.Formal;
import dev.aion.dsl.spacetime.syntax.JavaMember;
import dev.aion.dsl.spacetime.syntax.Member;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.spacetime.syntax.Type;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.Nodes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * A file's classes as Java, without their processes, but with the path that is being written in
 * one.
 */
final class SpacetimeJava extends JavaParts {
  @Override
  public List<Span> code(ModelFile file) {
    Document document = file.root(Document.class);
    return document == null
        ? List.of()
        : document.getClasses().stream()
            .flatMap(owner -> Members.of(owner, JavaMember.class).stream())
            .filter(member -> member.getSignature() != null || member.getValue() != null)
            .map(Span::of)
            .toList();
  }

  @Override
  public Optional<JavaDraft> draft(ModelFile file, int offset) {
    Document document = file.root(Document.class);
    if (document == null) {
      return Optional.empty();
    }
    JavaDraft draft = new JavaDraft(file.source().text());
    document.getImports().forEach(each -> draft.add(Nodes.text(each) + "\n"));
    draft.add(Templates.imports());
    Set<ClassDeclaration> classes = new LinkedHashSet<>(document.getClasses());
    Members.tokens(document).stream()
        .map(INode::getText)
        .filter(word -> word.matches("\\p{Lu}\\w*"))
        .distinct()
        .forEach(word -> Links.classes(word, document).stream().limit(1).forEach(classes::add));
    ClassDeclaration around =
        document.getClasses().stream()
            .filter(each -> Span.of(each).start() < offset)
            .reduce((one, later) -> later)
            .orElse(null);
    for (ClassDeclaration type : classes) {
      List<String> words = Members.tokens(type).stream().map(INode::getText).toList();
      if (words.indexOf("{") > words.indexOf("class")) {
        draft.add(String.join(" ", words.subList(words.indexOf("class"), words.indexOf("{") + 1)));
        members(type, type.eResource() == file, draft);
        if (type == around
            && code(file).stream().noneMatch(code -> code.touches(Span.at(offset)))) {
          path(file, offset, draft);
        }
        draft.add("}\n");
      }
    }
    return Optional.of(draft);
  }

  private static void members(ClassDeclaration type, boolean own, JavaDraft draft) {
    Members.document(type)
        .getParameters()
        .forEach(each -> draft.add("static int " + each.getName() + ";\n"));
    for (Member member : type.getMembers()) {
      if (member.getSymbol() instanceof JavaMember) {
        (own ? draft.copy(Span.of(member)) : draft.add(Nodes.text(member))).add("\n");
      } else {
        draft.add(variable(member.getSymbol()));
      }
    }
  }

  private static String variable(Symbol symbol) {
    Type type =
        symbol instanceof Declaration each
            ? each.getType()
            : symbol instanceof Formal formal ? formal.getType() : null;
    return type == null || symbol.getName() == null
        ? ""
        : Members.text(type) + " " + symbol.getName() + ";\n";
  }

  /** A method with the process's variables, and the dotted name that ends at the offset. */
  private static void path(ModelFile file, int offset, JavaDraft draft) {
    String text = file.source().text();
    int start = Span.wordAt(text, offset).start();
    while (text.startsWith(".", start - 1)) {
      start = Span.wordAt(text, start - 1).start();
    }
    EObject place =
        NodeModelUtils.findActualSemanticObjectFor(
            NodeModelUtils.findLeafNodeAtOffset(file.getParseResult().getRootNode(), start));
    draft.add("void $process() {");
    Scopes.visible(
            "",
            place instanceof Process process && process.getBody() != null
                ? process.getBody()
                : place,
            offset)
        .stream()
        .filter(each -> !(each.eContainer() instanceof Member))
        .forEach(each -> draft.add(variable(each)));
    draft.add(text.startsWith("new ", start - "new ".length()) ? "new " : "");
    draft.copy(new Span(start, offset)).add(";}");
  }
}
