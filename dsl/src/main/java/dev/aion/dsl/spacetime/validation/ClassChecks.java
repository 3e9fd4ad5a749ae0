package dev.aion.dsl.spacetime.validation;

import dev.aion.dsl.spacetime.scoping.Entries;
import dev.aion.dsl.spacetime.scoping.Links;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Declaration;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.syntax.Formal;
import dev.aion.dsl.spacetime.syntax.JavaMember;
import dev.aion.dsl.spacetime.syntax.Member;
import dev.aion.dsl.spacetime.syntax.Path;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.xtext.Checks;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.checking.Finding;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.validation.Check;

/** The rules that a class keeps on its own, whoever uses it. */
public class ClassChecks extends Checks {
  @Check
  public void file(Document document) {
    distinct(document.getClasses(), "class", new HashMap<>());
    distinct(document.getParameters(), "parameter", new HashMap<>());
    for (Process root : Entries.of(document).roots()) {
      if (!Members.isPublic(root)) {
        new Reporter(diagnostics(), root)
            .warning(
                root,
                Codes.UNUSED,
                "Nothing runs this private process. Run it, or make it `public`",
                "");
      }
    }
  }

  @Check
  public void members(ClassDeclaration owner) {
    Map<String, Symbol> fields = new HashMap<>();
    distinct(
        Members.of(owner, Symbol.class).stream().filter(Members::isValue).toList(),
        "field",
        fields);
    distinct(Members.of(owner, Process.class), "process", new HashMap<>());
    Members.of(owner, Process.class).forEach(process -> process(process, fields));
    owner.getMembers().stream().filter(Member::isRef).forEach(this::reference);
    Members.of(owner, Declaration.class).forEach(this::field);
    Members.of(owner, JavaMember.class).forEach(member -> method(member, fields));
    constructor(owner);
  }

  private void process(Process process, Map<String, Symbol> fields) {
    List<Symbol> variables = EcoreUtil2.getAllContentsOfType(process, Symbol.class);
    Map<String, Symbol> taken = new HashMap<>();
    variables.forEach(each -> taken.put(each.getName(), fields.get(each.getName())));
    distinct(variables, "variable", taken);
    if (!process.isClosed() && process.getBody().getStatements().size() > 1) {
      report(
          process,
          Codes.MISSING_END,
          "A process of several statements needs an `end` after the last");
    }
  }

  private Finding report(EObject element, String code, String message) {
    return new Reporter(diagnostics(), element).error(element, code, message);
  }

  private void distinct(List<? extends Symbol> symbols, String kind, Map<String, Symbol> seen) {
    for (Symbol symbol : symbols) {
      Symbol first = seen.putIfAbsent(symbol.getName(), symbol);
      if (first != null) {
        report(
                symbol,
                Codes.DUPLICATE,
                "This " + kind + " needs another name: `" + symbol.getName() + "` is taken")
            .related(Nodes.location(first), "It is declared here");
      }
    }
  }

  private void reference(Member member) {
    if (!(member.getSymbol() instanceof Declaration field) || Members.isModule(field)) {
      report(
          member.getSymbol(),
          Codes.REF_FIELD,
          "Only a `single_space`, `single_time` or `world_line` field can be a `ref`");
    } else if (field.getValue() != null) {
      report(
          field.getValue(),
          Codes.REF_FIELD,
          "A `ref` field is its caller's variable, so it has no value of its own");
    }
  }

  private void field(Declaration field) {
    if (Links.moduleClass(field).filter(type -> !Members.references(type).isEmpty()).isPresent()) {
      report(
          field,
          Codes.MODULE_INITIALISER,
          "A module with `ref` fields is declared inside a process, not as a field");
    }
    for (Path path : EcoreUtil2.getAllContentsOfType(field, Path.class)) {
      for (Symbol used : Links.meanings(path)) {
        if (Members.isReference(used)
            || used instanceof Declaration other
                && "single_time".equals(other.getMemory())
                && !field.getMemory().equals("single_time")) {
          report(
              path,
              Codes.FIELD_INITIALISER,
              "`" + used.getName() + "` has no value yet when the fields are initialised");
        }
      }
    }
  }

  /** Looks for a field in Java's text. A word that follows a type is a local variable instead. */
  private void method(JavaMember member, Map<String, Symbol> fields) {
    if (member.getName() == null
        || member.getSignature() == null
        || ((Member) member.eContainer()).getModifiers().contains("static")) {
      return;
    }
    List<String> words =
        Members.tokens(member.getSignature()).stream().map(INode::getText).toList();
    Set<String> own = new HashSet<>();
    Set<String> used = new LinkedHashSet<>();
    for (int at = 1; at < words.size() - 1; at++) {
      String before = words.get(at - 1);
      if (endsType(before) || before.equals(",") && words.get(at + 1).equals("=")) {
        own.add(words.get(at));
      } else if (!words.get(at + 1).equals("(")
          && (!before.equals(".") || words.get(at - 2).equals("this"))) {
        used.add(words.get(at));
      }
    }
    used.removeAll(own);
    for (String name : used) {
      if (fields.get(name) instanceof Declaration field && !Members.isModule(field)) {
        new Reporter(diagnostics(), member)
            .warning(
                member,
                Codes.HIDDEN_ACCESS,
                "This method uses the variable `"
                    + name
                    + "` where the causality check cannot see it. Pass it as an argument",
                "");
        return;
      }
    }
  }

  private static boolean endsType(String word) {
    char first = word.charAt(0);
    return (Character.isLetterOrDigit(first) || "_>]".indexOf(first) >= 0)
        && !word.equals("return");
  }

  private void constructor(ClassDeclaration owner) {
    List<Declaration> references = Members.references(owner);
    List<JavaMember> constructors = Members.constructors(owner);
    if (references.isEmpty()) {
      return;
    }
    if (constructors.size() != 1) {
      report(
          owner,
          Codes.REF_CONSTRUCTOR,
          "A class with `ref` fields needs exactly one constructor, which binds them");
      return;
    }
    for (Declaration field : references) {
      Optional<Formal> formal =
          constructors.get(0).getSignature().getFormals().stream()
              .filter(each -> each.getType() != null && each.getName().equals(field.getName()))
              .findFirst();
      if (formal.isEmpty()) {
        report(
            field,
            Codes.REF_CONSTRUCTOR,
            "The constructor needs a parameter named `" + field.getName() + "` to bind this field");
      } else if (!Members.text(formal.get().getType()).equals(Members.text(field.getType()))) {
        report(
            formal.get(),
            Codes.REF_CONSTRUCTOR,
            "This parameter binds a `ref` field, so its type must be "
                + Members.text(field.getType()));
      }
    }
  }
}
