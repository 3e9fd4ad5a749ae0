package dev.aion.dsl.qchr.reading;

import dev.aion.dsl.qchr.syntax.Clause;
import dev.aion.dsl.qchr.syntax.Document;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Handler;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.Operators;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;

/** A document's meaning: its declarations, rules, goal and Java, with parameters put in. */
public final class Reading {
  private final String file;
  private final Places places;
  private final Findings findings = new Findings();
  private final Directives directives;
  private final HostCode host = new HostCode();
  private final List<Term> clauses = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private Map<String, Declaration> declarations;
  private Term goal;

  /** A parameter, with its default and its value in this reading. */
  public record ModelConstant(String name, long standard, long value, Location location) {}

  private Reading(String file, Places places, Map<String, Long> values) {
    this.file = file;
    this.places = places;
    directives = new Directives(values);
  }

  /** Reads what can be read; a clause with a mistake is reported and left out. */
  public static Reading read(
      XtextResource resource, String file, Map<String, Long> values, Cancellation cancellation) {
    Reading reading = new Reading(file, places(resource, file), values);
    if (resource.getParseResult().getRootASTElement() instanceof Document document) {
      boolean broken = resource.getParseResult().hasSyntaxErrors();
      for (Clause clause : document.getClauses()) {
        reading.readClause(clause, broken, cancellation);
      }
      document
          .getBlocks()
          .forEach(block -> reading.host.read(block, reading.places, reading.findings));
    }
    reading.declarations = reading.directives.declarations(reading.findings);
    reading.clauses.forEach(reading::readRule);
    return reading;
  }

  /** The reading with the parameters' defaults. */
  public static Reading of(XtextResource resource, Cancellation cancellation) {
    String file = ((ModelFile) resource).source().name();
    return resource
        .getCache()
        .get(Reading.class, resource, () -> read(resource, file, Map.of(), cancellation));
  }

  private static Places places(XtextResource resource, String file) {
    return new Places(file, resource.getParseResult().getRootNode().getText());
  }

  private void readClause(Clause clause, boolean mayBeBroken, Cancellation cancellation) {
    if (mayBeBroken && isBroken(clause)) {
      return;
    }
    try {
      List<Item> items = Item.of(clause, places, cancellation);
      boolean declaresParameters = items.size() > 1 && items.get(1).is("param");
      Operators operators =
          declaresParameters
              ? directives.operators().with(1150, "fx", "param")
              : directives.operators();
      Term term = new TermReader(operators, places).read(items, places.of(items.get(0)));
      clauses.add(term);
      if (term.is(":-", 1)) {
        directives.read(term.argument(0));
      }
    } catch (Misreading mistake) {
      mistake.addTo(findings);
    }
  }

  private static boolean isBroken(Clause clause) {
    for (INode node : NodeModelUtils.getNode(clause).getAsTreeIterable()) {
      if (node.getSyntaxErrorMessage() != null) {
        return true;
      }
    }
    return false;
  }

  private void readRule(Term clause) {
    try {
      if (clause.is("?-", 1)) {
        if (goal != null) {
          throw new Misreading(
              clause.location(), Codes.DUPLICATE, "A file has one goal; join the two with a comma");
        }
        goal = inGoal(clause.argument(0));
      } else if (!clause.is(":-", 1)) {
        Rule rule = RuleReader.read(clause);
        rules.add(parameters().isEmpty() ? rule : inRule(rule));
      }
    } catch (Misreading mistake) {
      mistake.addTo(findings);
    }
  }

  private Rule inRule(Rule rule) {
    return new Rule(
        rule.name(),
        rule.heads().stream()
            .map(
                head ->
                    new Rule.Head(inArguments(head.constraint()), head.removed(), head.passive()))
            .toList(),
        rule.quantifier()
            .map(
                range ->
                    new Rule.Quantifier(
                        range.exists(),
                        range.variable(),
                        inValue(range.low()),
                        inValue(range.high()))),
        rule.guard().stream().map(this::inGoal).toList(),
        rule.body().stream().map(this::inGoal).toList(),
        rule.location());
  }

  /** Puts the parameters' values into a goal; an atom that is itself a goal stays. */
  private Term inGoal(Term term) {
    if (!(term instanceof Term.Compound call) || parameters().isEmpty()) {
      return term;
    }
    if (Builtin.of(call).filter(Builtin::isControl).isEmpty()) {
      return inArguments(call);
    }
    List<Term> parts = new ArrayList<>();
    for (Term part : call.arguments()) {
      parts.add(inGoal(part));
    }
    return call.with(parts);
  }

  private Term.Compound inArguments(Term.Compound call) {
    List<Term> arguments = new ArrayList<>();
    for (Term argument : call.arguments()) {
      arguments.add(inValue(argument));
    }
    return call.with(arguments);
  }

  private Term inValue(Term term) {
    if (!(term instanceof Term.Compound call)) {
      return term;
    }
    ModelConstant parameter = call.arity() == 0 ? parameters().get(call.name()) : null;
    return parameter == null
        ? inArguments(call)
        : new Term.Literal(parameter.value, call.location());
  }

  /** Reads another text, which parses, as a goal of this program; empty unless it is one term. */
  public Optional<Term> readGoal(XtextResource resource, String name, Findings mistakes) {
    if (resource.getParseResult().getRootASTElement() instanceof Document document
        && document.getClauses().size() == 1
        && document.getBlocks().isEmpty()) {
      Places inText = places(resource, name);
      Clause clause = document.getClauses().get(0);
      try {
        List<Item> items = Item.of(clause, inText, Cancellation.NEVER);
        TermReader reader = new TermReader(directives.operators(), inText);
        return Optional.of(inGoal(reader.read(items, inText.of(items.get(0)))));
      } catch (Misreading mistake) {
        mistake.addTo(mistakes);
      }
    }
    return Optional.empty();
  }

  /** The file that places name. */
  public String file() {
    return file;
  }

  /** The places of the text. */
  public Places places() {
    return places;
  }

  /** The mistakes met while reading. */
  public List<Diagnostic> mistakes() {
    return findings.all();
  }

  /** The clauses as they are written. */
  public List<Term> clauses() {
    return clauses;
  }

  /** The constraints, by name and arity. */
  public Map<String, Declaration> declarations() {
    return declarations;
  }

  /** The constraint that the term calls, if it calls one. */
  public Optional<Declaration> declaration(Term term) {
    return Optional.ofNullable(
        term instanceof Term.Compound call ? declarations.get(call.indicator()) : null);
  }

  /** The rules, in order. */
  public List<Rule> rules() {
    return rules;
  }

  /** The program as the runtime sees it. */
  public Handler handler() {
    return new Handler(List.copyOf(declarations.values()), rules, directives.operators());
  }

  /** The file's own goal. */
  public Optional<Term> goal() {
    return Optional.ofNullable(goal);
  }

  /** The parameters, by name. */
  public Map<String, ModelConstant> parameters() {
    return directives.parameters;
  }

  /** The types. */
  public Types types() {
    return directives.types;
  }

  /** The model's Java. */
  public HostCode host() {
    return host;
  }

  /** Whether the file asks for tabling. */
  public boolean isTabled() {
    return directives.tabled;
  }
}
