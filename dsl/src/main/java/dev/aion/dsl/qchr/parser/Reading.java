package dev.aion.dsl.qchr.parser;

import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.checking.Finding;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Definition;
import dev.aion.solver.qchr.model.Modules;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.Operators;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.resource.XtextResource;

/**
 * What a file and those that it loads say: declarations, rules, clauses, goals and Java. Parameters
 * are still atoms, and names are not yet linked. A clause with a mistake is reported and left out.
 */
public final class Reading {
  private final ModelFile file;
  private final Loader loader;
  private final Diagnostics mistakes;
  private final Directives directives;
  private final List<Rule> rules = new ArrayList<>();
  private final List<String> ruleModules = new ArrayList<>();
  private final Map<String, Declaration> declarations;
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Set<String> asserted = new HashSet<>();
  private Term goal;

  /** A parameter and its default. */
  public record Parameter(String name, long standard, Location location) {}

  private Reading(ModelFile file, Cancellation cancellation) {
    this.file = file;
    loader = new Loader(file, cancellation);
    mistakes = loader.mistakes;
    directives = loader.directives;
    declarations = directives.declarations(mistakes);
    host()
        .methods()
        .values()
        .forEach(
            method ->
                directives.names.define(Modules.MAIN, method.name(), method.parameters().size()));
    directives.dynamic.forEach(head -> define((Term.Compound) head.term(), head.module(), true));
    for (int at = 0; at < loader.clauses.size(); at++) {
      cancellation.poll();
      // Next to a damaged clause, what is no rule may be a piece of it.
      sort(loader.clauses.get(at), loader.gaps.get(at) || loader.gaps.get(at + 1));
    }
    directives.names.finish();
    if (loader.files.stream().anyMatch(each -> each.source().text().contains("assert"))) {
      for (Written clause : loader.clauses) {
        for (Written head : assertedIn(clause)) {
          asserted.add(
              head.term() instanceof Term.Compound call
                  ? directives.names.defineIfNew(head.module(), call.name(), call.arity())
                      + "/"
                      + call.arity()
                  : "");
        }
      }
    }
  }

  /** The one reading of this version of the file. */
  public static Reading of(XtextResource file, Cancellation cancellation) {
    return file.getCache()
        .get(Reading.class, file, () -> new Reading((ModelFile) file, cancellation));
  }

  /** The heads of the clauses that the term may add to the database. */
  public static List<Written> assertedIn(Written term) {
    List<Written> heads = new ArrayList<>();
    for (Term part : term.term().subterms()) {
      if (part.is("assert", 1)
          || part.is("asserta", 1)
          || part.is("assertz", 1)
          || part.is("retractall", 1)) {
        Written clause = new Written(part.argument(0), term.module()).unqualified();
        heads.add(
            clause.term().is(":-", 2)
                ? new Written(clause.term().argument(0), clause.module()).unqualified()
                : clause);
      }
    }
    return heads;
  }

  private void sort(Written written, boolean besideDamage) {
    Term clause = written.term();
    try {
      if (clause.is("?-", 1) && !clause.location().file().equals(file.source().name())) {
        return;
      }
      if (clause.is("?-", 1) && goal != null) {
        mistakes.error(
            clause.location(), Codes.DUPLICATE, "A file has one goal; join the two with a comma");
      } else if (clause.is("?-", 1)) {
        goal = clause.argument(0);
      } else if (RuleReader.isRule(clause)) {
        rules.add(RuleReader.read(clause, mistakes));
        ruleModules.add(written.module());
      } else if (!clause.is(":-", 1) && besideDamage && !clause.is(":-", 2)) {
        loader.damage.add(
            clause instanceof Term.Compound fact && declaration(fact).isEmpty() ? fact.name() : "");
      } else if (!clause.is(":-", 1)) {
        add(ClauseReader.read(clause), written.module());
      }
    } catch (Misreading mistake) {
      mistake.addTo(mistakes);
    }
  }

  private void add(Clause clause, String module) throws Misreading {
    Written owner = new Written(clause.head(), module).unqualified();
    if (!(owner.term() instanceof Term.Compound head)) {
      throw Misreading.malformed(clause.head(), "A clause's head is an atom or a compound");
    }
    String linked = modules().own(owner.module(), head.name()) + "/" + head.arity();
    boolean builtIn =
        Builtin.of(head).isPresent()
            || Set.of("op/3", "-/1", "!/0", "*->/2").contains(head.indicator());
    if (builtIn || declarations.containsKey(linked) || host().methods().containsKey(linked)) {
      String advice =
          declarations.containsKey(linked)
              ? "a constraint; write its rules with `<=>` or `==>`"
              : builtIn ? "built in; a directive starts with `:-`" : "a Java method";
      throw new Misreading(
          head.location(),
          Codes.PROLOG_CLAUSE,
          "This is a Prolog clause for " + head.indicator() + ", which is " + advice);
    }
    Term body =
        owner.module().equals(module)
            ? clause.body()
            : Term.made(clause.body(), ":", Term.made(head, module), clause.body());
    define(head, owner.module(), false).clauses().add(new Clause(head, body));
  }

  private Definition define(Term.Compound head, String module, boolean dynamic) {
    String name = directives.names.define(module, head.name(), head.arity());
    return definitions.computeIfAbsent(
        name + "/" + head.arity(),
        key ->
            new Definition(
                name,
                head.arity(),
                directives.names.canonical(module),
                new ArrayList<>(),
                dynamic,
                head.nameLocation()));
  }

  /** Reads another text, which parses, with this file's operators; empty unless it is one term. */
  public Optional<Term> readGoal(ModelFile text, Diagnostics diagnostics) {
    List<List<Item>> all = new ArrayList<>();
    Clauses cut =
        new Clauses(text, diagnostics, Cancellation.NEVER, (items, unused) -> all.add(items));
    return all.size() == 1 && !all.get(0).isEmpty() && cut.blocks.isEmpty()
        ? loader.term(all.get(0), text.source().text(), text, diagnostics)
        : Optional.empty();
  }

  /** The entry, and then the files that it loads. */
  public List<ModelFile> files() {
    return loader.files;
  }

  /** Whether some clause could not be read, so that names in it are unknown. */
  public boolean isHalfTyped() {
    return loader.halfTyped;
  }

  public Modules modules() {
    return directives.names.modules();
  }

  /** The predicates, by linked name and arity. */
  public Map<String, Definition> definitions() {
    return definitions;
  }

  /** The linked names and arities of the heads that are asserted; an unknown head is empty. */
  public Set<String> asserted() {
    return asserted;
  }

  /** The goals that run after loading, in order. */
  public List<Written> startup() {
    return Stream.concat(directives.goals.stream(), directives.initializations.stream()).toList();
  }

  /** A head for each predicate that a declaration, an export or an import names. */
  public List<Written> mentions() {
    return directives.mentions;
  }

  /** The module of the rule at this position. */
  public String moduleOf(int rule) {
    return ruleModules.get(rule);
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
    return term instanceof Term.Compound call
        && loader.damage.mayDeclare(call.name().substring(call.name().indexOf(':') + 1));
  }

  /** The clauses as they are written. */
  public List<Written> clauses() {
    return loader.clauses;
  }

  /** The constraints, by linked name and arity. */
  public Map<String, Declaration> declarations() {
    return declarations;
  }

  /** The constraint that the linked term calls, if it calls one. */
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
    return directives.operators;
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
    return loader.host;
  }

  public boolean isTabled() {
    return directives.tabled;
  }
}
