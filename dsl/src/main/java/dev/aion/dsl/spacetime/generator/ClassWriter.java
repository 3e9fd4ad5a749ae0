package dev.aion.dsl.spacetime.generator;

import dev.aion.dsl.host.JavaCode;
import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.spacetime.lowering.Context;
import dev.aion.dsl.spacetime.lowering.Expressions;
import dev.aion.dsl.spacetime.lowering.Fragments;
import dev.aion.dsl.spacetime.scoping.Links;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.scoping.Scopes;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Declaration;
import dev.aion.dsl.spacetime.syntax.JavaMember;
import dev.aion.dsl.spacetime.syntax.Member;
import dev.aion.dsl.spacetime.syntax.Parameter;
import dev.aion.dsl.spacetime.validation.Reporter;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Location;
import java.util.LinkedHashSet;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Writes a spacetime class as a Java class: its fields and its own Java, without the processes. */
record ClassWriter(Context context, JavaSource out) {
  private static final String MARGIN = "    ";

  void write(ClassDeclaration type, Reporter reporter) {
    List<String> words = Members.tokens(type).stream().map(INode::getText).toList();
    out.add(
        Templates.header(words.subList(words.indexOf("class"), words.indexOf("{") + 1)),
        place(type));
    for (String word : new LinkedHashSet<>(words)) {
      if (Scopes.visible(word, type, 0).stream().filter(Members::isValue).findFirst().orElse(null)
          instanceof Parameter parameter) {
        out.add(Templates.parameter(word, context.value(parameter)), place(parameter));
      }
    }
    for (Member member : type.getMembers()) {
      if (member.getSymbol() instanceof Declaration field) {
        String initial = Expressions.ofField(field, context, reporter).orElse("");
        out.add(
            Templates.field(
                Members.isPublic(field), context.type(field.getType()), field.getName(), initial),
            place(field));
      } else if (member.getSymbol() instanceof JavaMember) {
        copy(member);
      }
    }
    out.add("  }");
  }

  /**
   * What the model prints belongs to the run's result, so its standard output is a field of ours.
   */
  private void copy(Member member) {
    INode node = NodeModelUtils.getNode(member);
    int offset = node.getOffset();
    StringBuilder java =
        new StringBuilder(node.getRootNode().getText().substring(offset, node.getEndOffset()));
    List<ILeafNode> tokens = Members.tokens(member);
    for (int at = 1; at + 2 < tokens.size(); at++) {
      if (tokens.get(at).getText().equals("System")
          && tokens.get(at + 2).getText().equals("out")
          && !tokens.get(at - 1).getText().equals(".")) {
        int start = tokens.get(at).getOffset() - offset;
        java.replace(start, start + Fragments.OUTPUT.length(), Fragments.OUTPUT);
      }
    }
    Location at = place(member);
    if (at == null) {
      out.add(MARGIN + java);
    } else {
      out.copy(
          MARGIN + JavaCode.plainOperators(JavaCode.plainSpaces(java.toString())),
          new Location(
              at.file(), at.line(), at.column() - MARGIN.length(), at.endLine(), at.endColumn()));
    }
  }

  /** Null in the library, whose failures are shown where it was run. */
  static Location place(EObject element) {
    return Links.isLibrary(element) ? null : Nodes.location(element);
  }
}
