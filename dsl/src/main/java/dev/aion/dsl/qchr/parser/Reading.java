package dev.aion.dsl.qchr.parser;

import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.checking.Finding;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.Operators;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.resource.XtextResource;

/**
 * What a file says: its declarations, rules, goal and Java. Parameters are still atoms. A clause
 * with a mistake is reported and left out.
 */
public final class Reading {
  private final ModelFile file;
  private final Diagnostics mistakes = new Diagnostics();
  private final Damage damage = new Damage();
  private final Directives directives = new Directives(damage);
  private final HostCode host = new HostCode();
  private final List<Term> clauses = new ArrayList<>();

  /** The positions in {@link #clauses} before which one could not be read. */
  private final BitSet gaps = new BitSet();

  private final List<Rule> rules = new ArrayList<>();
  private final Map<String, Declaration> declarations;
  private Term goal;

  /** A parameter and its default. */
  public record Parameter(String name, long standard, Location location) {}

  private Reading(ModelFile file, Cancellation cancellation) {
    this.file = file;
    for (Item block : new Clauses(file, mistakes, cancellation, this::readClause).blocks) {
      host.read(block, file, damage.hasBrace ? new Diagnostics() : mistakes);
      if (damage.hasBrace) {
        damage.add(block.text());
      }
    }
    declarations = directives.declarations(mistakes);
    for (int at = 0; at < clauses.size(); at++) {
      cancellation.poll();
      // Next to a damaged clause, what is no rule may be a piece of it.
      readRule(clauses.get(at), gaps.get(at) || gaps.get(at + 1));
    }
  }

  /** The one reading of this version of the file. */
  public static Reading of(XtextResource file, Cancellation cancellation) {
    return file.getCache()
        .get(Reading.class, file, () -> new Reading((ModelFile) file, cancellation));
  }

  private void readClause(List<Item> items, String text) {
    Optional<Term> read = Optional.empty();
    boolean excused = damage.mayHaveOperatorOf(text);
    if (!items.isEmpty()) {
      Operators operators = directives.operators();
      if (items.size() > 1 && items.get(1).is("param")) {
        operators = operators.with(1150, "fx", "param");
      }
      read = TermReader.read(items, operators, file, excused ? new Diagnostics() : mistakes);
    }
    if (read.isEmpty()) {
      damage.add(text);
      if (!excused) {
        gaps.set(clauses.size());
      }
      return;
    }
    clauses.add(read.get());
    try {
      if (read.get().is(":-", 1)) {
        directives.read(read.get().argument(0));
      } else if (isBareOperator(read.get())) {
        damage.add(text);
      }
    } catch (Misreading mistake) {
      mistake.addTo(mistakes);
      if (mistake.code.equals(Codes.MALFORMED)) {
        damage.add(text);
      }
    }
  }

  /** Whether it is an {@code op/3} without its {@code :-}, which is reported as no rule. */
  private static boolean isBareOperator(Term clause) {
    return clause.is("op", 3) || clause.is("-", 1) && clause.argument(0).is("op", 3);
  }

  private void readRule(Term clause, boolean besideDamage) {
    try {
      if (clause.is("?-", 1) && goal != null) {
        mistakes.error(
            clause.location(), Codes.DUPLICATE, "A file has one goal; join the two with a comma");
      } else if (clause.is("?-", 1)) {
        goal = clause.argument(0);
      } else if (!clause.is(":-", 1) && (!besideDamage || RuleReader.isRule(clause))) {
        rules.add(RuleReader.read(clause));
      }
    } catch (Misreading mistake) {
      mistake.addTo(mistakes);
    }
  }

  /** Reads another text, which parses, with this file's operators; empty unless it is one term. */
  public Optional<Term> readGoal(ModelFile text, Diagnostics diagnostics) {
    List<List<Item>> all = new ArrayList<>();
    Clauses cut =
        new Clauses(text, diagnostics, Cancellation.NEVER, (items, unused) -> all.add(items));
    return all.size() == 1 && !all.get(0).isEmpty() && cut.blocks.isEmpty()
        ? TermReader.read(all.get(0), operators(), text, diagnostics)
        : Optional.empty();
  }

  public ModelFile file() {
    return file;
  }

  /** The mistakes met while reading. */
  public List<Finding> mistakes() {
    return mistakes.findings();
  }

  /** Whether a clause that could not be read may declare the term's name. */
  public boolean mayBeDeclared(Term term) {
    return term instanceof Term.Compound call && damage.mayDeclare(call.name());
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

  /** The operators at the end of the file. */
  public Operators operators() {
    return directives.operators();
  }

  /** The file's own goal. */
  public Optional<Term> goal() {
    return Optional.ofNullable(goal);
  }

  /** The parameters, by name. */
  public Map<String, Parameter> parameters() {
    return directives.parameters;
  }

  public Types types() {
    return directives.types;
  }

  public HostCode host() {
    return host;
  }

  public boolean isTabled() {
    return directives.tabled;
  }
}
