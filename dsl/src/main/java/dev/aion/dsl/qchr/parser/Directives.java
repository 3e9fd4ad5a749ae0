package dev.aion.dsl.qchr.parser;

import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Modules;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.Operators;
import dev.aion.solver.qchr.term.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the directives read so far have declared. */
final class Directives {
  private static final int MOST_ARGUMENTS = 60;
  private static final int MOST_OPERATORS = 1_000;

  final Types types;
  final Map<String, Reading.Parameter> parameters = new LinkedHashMap<>();
  boolean tabled;
  String quotes = "string";

  final Namespaces names = new Namespaces();

  /** The module of the clauses that are being read. */
  String module = Modules.MAIN;

  /** The goals to run after loading: the plain directives, and then those of initialization/1. */
  final List<Written> goals = new ArrayList<>();

  final List<Written> initializations = new ArrayList<>();

  /** The heads of the dynamic predicates, and those of all that a directive names. */
  final List<Written> dynamic = new ArrayList<>();

  final List<Written> mentions = new ArrayList<>();

  Operators operators = Operators.standard();
  private int operatorCount;
  private final Damage damage;
  private final List<Written> constraints = new ArrayList<>();

  Directives(Damage damage) {
    this.damage = damage;
    types = new Types(damage);
  }

  void read(Term directive) throws Misreading {
    String name = directive instanceof Term.Compound call ? call.indicator() : "";
    switch (name) {
      case "chr_constraint/1", "constraints/1" ->
          parts(directive.argument(0)).forEach(each -> constraints.add(new Written(each, module)));
      case "dynamic/1", "thread_local/1" -> dynamic.addAll(mention(directive.argument(0)));
      case "discontiguous/1", "multifile/1", "public/1" -> mention(directive.argument(0));
      case "meta_predicate/1" -> parts(directive.argument(0)).forEach(this::metaPredicate);
      case "initialization/1", "initialization/2" ->
          initializations.add(new Written(directive.argument(0), module));
      case "chr_type/1" -> types.define(directive.argument(0));
      case "op/3" -> operator(directive);
      case "tabling/0" -> tabled = true;
      case "param/1" -> {
        for (Term parameter : directive.argument(0).split(",")) {
          parameter(parameter);
        }
      }
      case "chr_option/2",
          "style_check/1",
          "encoding/1",
          "set_prolog_flag/2",
          "handler/1",
          "chr_declaration/1",
          "license/1",
          "set_prolog_stack/2" -> {
        if (directive.is("set_prolog_flag", 2) && directive.argument(0).is("double_quotes", 0)) {
          quotes = atom(directive.argument(1));
        }
      }
      case "table/1", "if/1", "elif/1", "else/0", "endif/0", "module_transparent/1" ->
          throw new Misreading(
              directive.location(),
              Codes.UNSUPPORTED,
              "Aion does not have SWI-Prolog's directive " + name);
      case "" ->
          throw new Misreading(
              directive.location(), Codes.UNKNOWN_DIRECTIVE, "This is no directive");
      default -> goals.add(new Written(directive, module));
    }
  }

  /** The members of a list or of a conjunction. */
  static List<Term> parts(Term all) {
    return all.elements().orElseGet(() -> all.split(","));
  }

  /** Notes the predicates that a list of indicators names. */
  List<Written> mention(Term indicators) {
    List<Written> heads = new ArrayList<>();
    for (Term part : parts(indicators)) {
      Written each = new Written(part, module).unqualified();
      Namespaces.head(each.term()).ifPresent(head -> heads.add(new Written(head, each.module())));
    }
    mentions.addAll(heads);
    return heads;
  }

  private void metaPredicate(Term written) {
    if (written instanceof Term.Compound head) {
      StringBuilder modes = new StringBuilder();
      for (Term argument : head.arguments()) {
        String mode =
            argument instanceof Term.Literal literal ? literal.value().toString() : atom(argument);
        modes.append(
            mode.matches("[0-9:]") ? mode : mode.equals("^") ? "0" : mode.equals("//") ? "2" : "?");
      }
      names.modes.put(
          names.modules().own(module, head.name()) + "/" + head.arity(), modes.toString());
      mentions.add(new Written(head, module));
    }
  }

  /** The term with its strings as the flag {@code double_quotes} wants them. */
  Term quoted(Term term) {
    return quotes.equals("string")
        ? term
        : term.mapLeaves(
            leaf -> {
              if (!(leaf instanceof Term.Literal literal && literal.value() instanceof Text text)) {
                return leaf;
              }
              Term codes = TermReader.codes(text.value(), leaf.location());
              return switch (quotes) {
                case "atom" -> Term.made(leaf, text.value());
                case "chars" ->
                    codes.mapLeaves(
                        code ->
                            code instanceof Term.Literal one
                                ? Term.made(
                                    leaf, Character.toString(((Long) one.value()).intValue()))
                                : code);
                default -> codes;
              };
            });
  }

  void operator(Term op) throws Misreading {
    if (!(op.argument(0) instanceof Term.Literal literal
        && literal.value() instanceof Long priority
        && priority >= 0
        && priority <= 1200)) {
      throw Misreading.malformed(op.argument(0), "A priority is an integer from 0 to 1200");
    }
    String type = atom(op.argument(1));
    if (!Operators.TYPES.contains(type)) {
      throw Misreading.malformed(
          op.argument(1), "An operator's type is one of " + String.join(", ", Operators.TYPES));
    }
    for (Term given : op.argument(2).elements().orElse(List.of(op.argument(2)))) {
      Term name = new Written(given, module).unqualified().term();
      if (atom(name).matches("[,|]?")) {
        throw Misreading.malformed(name, "An operator is an atom other than `,` and `|`");
      }
      if (++operatorCount > MOST_OPERATORS) {
        throw Misreading.malformed(name, "A file may declare at most 1,000 operators");
      }
      operators = operators.with(priority.intValue(), type, atom(name));
    }
  }

  private static String atom(Term term) {
    return term instanceof Term.Compound atom && atom.arity() == 0 ? atom.name() : "";
  }

  private void parameter(Term setting) throws Misreading {
    if (!(setting.is("=", 2)
        && atom(setting.argument(0)).matches("\\p{Ll}[\\p{L}\\d_]*")
        && setting.argument(1) instanceof Term.Literal literal
        && literal.value() instanceof Long standard)) {
      throw Misreading.malformed(
          setting, "A parameter has a name and an integer, as in `:- param size = 8.`");
    }
    String name = atom(setting.argument(0));
    Location place = setting.argument(0).location();
    if (parameters.putIfAbsent(name, new Reading.Parameter(name, standard, place)) != null) {
      throw new Misreading(
          place, Codes.DUPLICATE, "The parameter " + name + " is declared already");
    }
  }

  /** The constraints by name and arity, once all types are known. */
  Map<String, Declaration> declarations(Diagnostics diagnostics) {
    types.check(diagnostics);
    Map<String, Declaration> all = new LinkedHashMap<>();
    for (Written each : constraints) {
      Term written = each.term();
      try {
        Declaration plain =
            declaration(written.is("#", 2) ? written.argument(0) : written, diagnostics);
        String linked = names.define(each.module(), plain.name(), plain.arguments().size());
        Declaration declared =
            new Declaration(linked.intern(), plain.name(), plain.arguments(), plain.location());
        boolean builtIn = Builtin.named(plain.indicator()).isPresent();
        if (builtIn || all.putIfAbsent(declared.indicator(), declared) != null) {
          String why = builtIn ? " is built in" : " is declared already";
          diagnostics.error(declared.location(), Codes.DUPLICATE, declared.indicator() + why);
        }
      } catch (Misreading mistake) {
        mistake.addTo(diagnostics);
        if ((written.is("/", 2) ? written.argument(0) : written) instanceof Term.Compound meant) {
          damage.add(meant.name());
        }
      }
    }
    return all;
  }

  private Declaration declaration(Term written, Diagnostics diagnostics) throws Misreading {
    if (written.is("/", 2)
        && !atom(written.argument(0)).isEmpty()
        && written.argument(1) instanceof Term.Literal literal
        && literal.value() instanceof Long arity
        && arity >= 0
        && arity <= MOST_ARGUMENTS) {
      Declaration.Argument any =
          new Declaration.Argument(Declaration.Mode.ANY, anyType(written), false);
      Term name = written.argument(0);
      return new Declaration(
          atom(name), atom(name), Collections.nCopies(arity.intValue(), any), name.location());
    }
    if (!(written instanceof Term.Compound call)
        || written.is("/", 2)
        || call.arity() > MOST_ARGUMENTS) {
      throw Misreading.malformed(
          written,
          "A constraint is declared as in `c/2` or `c(+int, ?any)`, with at most "
              + MOST_ARGUMENTS
              + " arguments");
    }
    List<Declaration.Argument> arguments = new ArrayList<>();
    for (Term argument : call.arguments()) {
      int mode =
          argument instanceof Term.Compound sign && sign.arity() <= 1
              ? List.of("+", "-", "?").indexOf(sign.name())
              : -1;
      if (mode < 0) {
        throw Misreading.malformed(
            argument,
            "An argument starts with a mode: + for ground, - for unbound, or ? for either");
      }
      Term type = atom(argument).isEmpty() ? argument.argument(0) : anyType(argument);
      types.check(type, diagnostics);
      boolean integer = mode == 0 && types.family(type).equals("int");
      arguments.add(new Declaration.Argument(Declaration.Mode.values()[mode], type, integer));
    }
    return new Declaration(call.name(), call.name(), arguments, call.nameLocation());
  }

  private static Term anyType(Term at) {
    return new Term.Compound("any", List.of(), at.location(), at.location());
  }
}
