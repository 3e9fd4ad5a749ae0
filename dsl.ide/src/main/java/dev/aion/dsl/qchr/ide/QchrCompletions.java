package dev.aion.dsl.qchr.ide;

import dev.aion.dsl.ide.Completions;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.qchr.parser.HostCode;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.dsl.qchr.syntax.Clause;
import dev.aion.solver.Cancellation;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Definition;
import dev.aion.solver.qchr.model.Modules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;

/** The clause's variables, what the file declares and the built-ins, and templates for clauses. */
public class QchrCompletions implements Completions {
  private static final String CLAUSE = "Clause";

  @Override
  public List<Snippet> snippets() {
    return List.of(
        new Snippet(
            CLAUSE, "chr_constraint - a declaration", ":- chr_constraint ${1:name}(${2:+int})."),
        new Snippet(CLAUSE, "param - a parameter", ":- param ${1:size} = ${2:8}."),
        new Snippet(
            CLAUSE,
            "simplify - a rule that removes its heads",
            "${1:name} @ ${2:head} <=> ${3:true} | ${4:true}."),
        new Snippet(
            CLAUSE,
            "propagate - a rule that keeps its heads",
            "${1:name} @ ${2:head} ==> ${3:true}."),
        new Snippet(
            CLAUSE,
            "exists - a move of mine",
            "${1:name} @ ${2:head} <exists>[${3:Move}, ${4:1}, ${5:3}] ${6:body}."),
        new Snippet(
            CLAUSE,
            "forall - a move of the opponent",
            "${1:name} @ ${2:head} <forall>[${3:Move}, ${4:1}, ${5:3}] ${6:body}."),
        new Snippet(CLAUSE, "use_module - another file", ":- use_module(${1:file})."),
        new Snippet(CLAUSE, "java - state and methods", "java {\n  state int ${1:count};\n}"));
  }

  @Override
  public List<Candidate> names(AbstractElement expected, EObject context, int offset) {
    if (!(expected instanceof RuleCall word && word.getRule().getName().equals("ID"))
        || context == null) {
      return List.of();
    }
    List<Candidate> candidates = new ArrayList<>();
    Clause clause = EcoreUtil2.getContainerOfType(context, Clause.class);
    if (clause != null && Span.of(clause).touches(Span.at(offset))) {
      for (ILeafNode other : NodeModelUtils.getNode(clause).getLeafNodes()) {
        if (other.getText().matches("\\p{Lu}.*") && other.getTotalEndOffset() != offset) {
          candidates.add(new Candidate(other.getText(), Style.LOCAL, "variable"));
        }
      }
    }
    Reading reading = Reading.of((XtextResource) context.eResource(), Cancellation.NEVER);
    for (Declaration declared : reading.declarations().values()) {
      candidates.add(
          new Candidate(declared.label(), Style.FUNCTION, "constraint " + declared.indicator()));
    }
    for (Definition each : reading.definitions().values()) {
      if (!each.name().contains(":")
          || reading
              .modules()
              .visible()
              .getOrDefault(Modules.MAIN, Map.of())
              .containsValue(each.name())) {
        candidates.add(
            new Candidate(
                each.name().substring(each.name().indexOf(':') + 1),
                Style.FUNCTION,
                "predicate " + each.indicator()));
      }
    }
    for (HostCode.Method method : reading.host().methods().values()) {
      candidates.add(
          new Candidate(method.name(), Style.FUNCTION, method.indicator() + ", in Java"));
    }
    for (String name : reading.parameters().keySet()) {
      candidates.add(new Candidate(name, Style.CONSTANT, "parameter"));
    }
    for (Builtin builtin : Builtin.values()) {
      if (Character.isLetter(builtin.indicator().charAt(0))) {
        candidates.add(
            new Candidate(
                builtin.indicator().split("/")[0],
                Style.KEYWORD,
                builtin.indicator(),
                builtin.meaning()));
      }
    }
    reading
        .modules()
        .library()
        .entries()
        .forEach(
            (indicator, entry) -> {
              if (entry.exported() && Character.isLetter(indicator.charAt(0))) {
                candidates.add(
                    new Candidate(
                        indicator.split("/")[0], Style.KEYWORD, entry.header(), entry.meaning()));
              }
            });
    return candidates;
  }
}
