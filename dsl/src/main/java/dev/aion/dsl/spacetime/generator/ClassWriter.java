package dev.aion.dsl.spacetime.generator;

import dev.aion.dsl.host.JavaCode;
import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.spacetime.lowering.Context;
import dev.aion.dsl.spacetime.lowering.Expressions;
import dev.aion.dsl.spacetime.lowering.Types;
import dev.aion.dsl.spacetime.scoping.Classes;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.scoping.Scopes;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Declaration;
import dev.aion.dsl.spacetime.syntax.JavaMember;
import dev.aion.dsl.spacetime.syntax.Member;
import dev.aion.dsl.spacetime.syntax.Parameter;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Location;
import java.io.File;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Writes a spacetime class as a Java class: its fields and its own Java, without the processes. */
record ClassWriter(Context context, Classes classes, JavaSource out, String homeFile) {
  /** The anchor stands for the class if it is in another file. */
  void write(ClassDeclaration type, EObject anchor) {
    List<String> words = Members.tokens(type).stream().map(INode::getText).toList();
    out.add("");
    out.add(
        "  public static "
            + String.join(" ", words.subList(words.indexOf("class"), words.indexOf("{") + 1)),
        place(type));
    Set<String> taken =
        Members.of(type, Symbol.class).stream()
            .filter(each -> !Members.isMethod(each) && !Members.isProcess(each))
            .map(Symbol::getName)
            .collect(Collectors.toSet());
    for (String word : new LinkedHashSet<>(words)) {
      List<Parameter> named =
          EcoreUtil2.typeSelect(Scopes.declared(word, Classes.document(type)), Parameter.class);
      if (!named.isEmpty() && !taken.contains(word)) {
        Parameter parameter = named.get(0);
        out.add(
            "    static final int " + parameter.getName() + " = " + context.value(parameter) + ";",
            place(parameter));
      }
    }
    for (Member member : type.getMembers()) {
      if (member.getSymbol() instanceof Declaration field) {
        String initial =
            Expressions.ofField(field, context, anchor).map(java -> " = " + java).orElse("");
        out.add(
            "    "
                + (Members.isPublic(field) ? "public " : "")
                + context.type(field.getType())
                + " "
                + field.getName()
                + initial
                + ";",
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
        java.replace(start, start + Types.OUTPUT.length(), Types.OUTPUT);
      }
    }
    if (classes.isLibrary(member)) {
      out.add("    " + java);
    } else {
      out.copy(
          "    " + JavaCode.plainOperators(JavaCode.plainSpaces(java.toString())),
          shifted(place(member)));
    }
  }

  private static Location shifted(Location at) {
    return new Location(at.file(), at.line(), at.column() - 4, at.endLine(), at.endColumn());
  }

  /** Null in the library, whose failures are shown where it was run. */
  Location place(EObject element) {
    if (classes.isLibrary(element)) {
      return null;
    }
    return Nodes.location(
        classes.isHome(element)
            ? homeFile
            : new File(new File(homeFile).getParent(), Classes.fileName(element)).getPath(),
        element);
  }
}
