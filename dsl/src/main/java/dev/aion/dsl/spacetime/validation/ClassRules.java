package dev.aion.dsl.spacetime.validation;

import dev.aion.dsl.spacetime.flat.Place;
import dev.aion.dsl.spacetime.scoping.Classes;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.scoping.Scopes;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Declaration;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.syntax.Formal;
import dev.aion.dsl.spacetime.syntax.JavaMember;
import dev.aion.dsl.spacetime.syntax.Member;
import dev.aion.dsl.spacetime.syntax.Path;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;

/** The rules that a class keeps on its own, whoever uses it. */
public final class ClassRules {
  private static final int MOST_CLASSES = 5_000;
  private static final int MOST_PROCESSES = 20_000;
  private static final int MOST_MEMBERS = 4_000;
  private static final Pattern TYPE_END = Pattern.compile("(?U)[\\w>\\]]+");

  private final Classes classes;
  private final Findings findings;

  public ClassRules(Classes classes, Findings findings) {
    this.classes = classes;
    this.findings = findings;
  }

  /** Whether Java has room for the file's classes and their members; if not, that is reported. */
  public boolean fit(Document document) {
    int errors = findings.errors();
    if (document.getClasses().size() > MOST_CLASSES) {
      findings.add(
          Codes.TOO_COMPLEX,
          "A file has room for only 5,000 classes",
          document.getClasses().get(MOST_CLASSES));
    }
    List<Process> processes =
        document.getClasses().stream()
            .flatMap(owner -> Members.of(owner, Process.class).stream())
            .toList();
    if (processes.size() > MOST_PROCESSES) {
      findings.add(
          Codes.TOO_COMPLEX,
          "A file has room for only 20,000 processes",
          processes.get(MOST_PROCESSES));
    }
    for (ClassDeclaration owner : document.getClasses()) {
      if (owner.getMembers().size() - Members.of(owner, Process.class).size() > MOST_MEMBERS) {
        findings.add(
            Codes.TOO_COMPLEX, "A class has room for only 4,000 fields and methods", owner);
      }
    }
    return findings.errors() == errors;
  }

  /** Checks every class of the file. */
  public void check(Document document) {
    distinct(document.getClasses(), "class", new HashMap<>());
    distinct(document.getParameters(), "parameter", new HashMap<>());
    for (ClassDeclaration owner : document.getClasses()) {
      Map<String, Symbol> fields = new HashMap<>();
      distinct(
          Members.of(owner, Symbol.class).stream()
              .filter(each -> !Members.isProcess(each) && !Members.isMethod(each))
              .toList(),
          "field",
          fields);
      List<Process> processes = Members.of(owner, Process.class);
      distinct(processes, "process", new HashMap<>());
      for (Process process : processes) {
        List<Symbol> variables = EcoreUtil2.getAllContentsOfType(process, Symbol.class);
        Map<String, Symbol> taken = new HashMap<>();
        variables.forEach(each -> taken.put(each.getName(), fields.get(each.getName())));
        distinct(variables, "variable", taken);
        if (!process.isClosed() && process.getBody().getStatements().size() > 1) {
          findings.add(
              Codes.MISSING_END,
              "A process of several statements needs an `end` after the last",
              process);
        }
      }
      owner.getMembers().stream().filter(Member::isRef).forEach(this::reference);
      Members.of(owner, Declaration.class).forEach(this::field);
      Members.of(owner, JavaMember.class).forEach(member -> method(member, fields));
      constructor(owner);
    }
  }

  private void distinct(List<? extends Symbol> symbols, String kind, Map<String, Symbol> seen) {
    for (Symbol symbol : symbols) {
      Symbol first = seen.putIfAbsent(symbol.getName(), symbol);
      if (first != null) {
        findings.add(
            Codes.DUPLICATE,
            "This " + kind + " needs another name: `" + symbol.getName() + "` is taken",
            new Place(symbol, symbol),
            "",
            List.of(new Findings.Note(first, "It is declared here")));
      }
    }
  }

  private void reference(Member member) {
    if (!(member.getSymbol() instanceof Declaration field) || Members.isModule(field)) {
      findings.add(
          Codes.REF_FIELD,
          "Only a `single_space`, `single_time` or `world_line` field can be a `ref`",
          member.getSymbol());
    } else if (field.getValue() != null) {
      findings.add(
          Codes.REF_FIELD,
          "A `ref` field is its caller's variable, so it has no value of its own",
          field.getValue());
    }
  }

  private void field(Declaration field) {
    if (Members.isModule(field)
        && classes
            .find(field.getType())
            .filter(type -> !Members.references(type).isEmpty())
            .isPresent()) {
      findings.add(
          Codes.MODULE_INITIALISER,
          "A module with `ref` fields is declared inside a process, not as a field",
          field);
    }
    for (Path path : EcoreUtil2.getAllContentsOfType(field, Path.class)) {
      for (Symbol used : Scopes.resolve(path, classes)) {
        if (Members.isReference(used)
            || used instanceof Declaration other
                && other.getMemory().equals("single_time")
                && !field.getMemory().equals("single_time")) {
          findings.add(
              Codes.FIELD_INITIALISER,
              "`" + used.getName() + "` has no value yet when the fields are initialised",
              path);
        }
      }
    }
  }

  /** A name that the method also declares follows a type, and is taken to be its own. */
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
      if (TYPE_END.matcher(before).matches() && !before.equals("return")
          || before.equals(",") && words.get(at + 1).equals("=")) {
        own.add(words.get(at));
      } else if (!words.get(at + 1).equals("(")
          && (!before.equals(".") || words.get(at - 2).equals("this"))) {
        used.add(words.get(at));
      }
    }
    used.stream()
        .filter(
            name ->
                !own.contains(name)
                    && fields.get(name) instanceof Declaration field
                    && !Members.isModule(field))
        .findFirst()
        .ifPresent(
            name ->
                findings.add(
                    Codes.HIDDEN_ACCESS,
                    "This method uses the variable `"
                        + name
                        + "` where the causality check cannot see it. Pass it as an argument",
                    member));
  }

  private void constructor(ClassDeclaration owner) {
    List<Declaration> references = Members.references(owner);
    List<JavaMember> constructors = Members.constructors(owner);
    if (references.isEmpty()) {
      return;
    }
    if (constructors.size() != 1) {
      findings.add(
          Codes.REF_CONSTRUCTOR,
          "A class with `ref` fields needs exactly one constructor, which binds them",
          owner);
      return;
    }
    for (Declaration field : references) {
      Optional<Formal> formal =
          constructors.get(0).getSignature().getFormals().stream()
              .filter(each -> each.getType() != null && each.getName().equals(field.getName()))
              .findFirst();
      if (formal.isEmpty()) {
        findings.add(
            Codes.REF_CONSTRUCTOR,
            "The constructor needs a parameter named `" + field.getName() + "` to bind this field",
            field);
      } else if (!Members.text(formal.get().getType()).equals(Members.text(field.getType()))) {
        findings.add(
            Codes.REF_CONSTRUCTOR,
            "This parameter binds a `ref` field, so its type must be "
                + Members.text(field.getType()),
            formal.get());
      }
    }
  }
}
