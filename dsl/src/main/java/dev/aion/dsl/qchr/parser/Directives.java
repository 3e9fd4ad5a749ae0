package dev.aion.dsl.qchr.parser;

import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.Operators;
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

  private Operators operators = Operators.standard();
  private int operatorCount;
  private final Damage damage;
  private final List<Term> constraints = new ArrayList<>();

  Directives(Damage damage) {
    this.damage = damage;
    types = new Types(damage);
  }

  Operators operators() {
    return operators;
  }

  void read(Term directive) throws Misreading {
    String name = directive instanceof Term.Compound call ? call.indicator() : "";
    switch (name) {
      case ",/2" -> {
        for (Term part : directive.split(",")) {
          read(part);
        }
      }
      case "chr_constraint/1" -> constraints.addAll(directive.argument(0).split(","));
      case "chr_type/1" -> types.define(directive.argument(0));
      case "op/3" -> operator(directive);
      case "tabling/0" -> tabled = true;
      case "param/1" -> {
        for (Term parameter : directive.argument(0).split(",")) {
          parameter(parameter);
        }
      }
      case "module/2" -> {
        for (Term exported : directive.argument(1).elements().orElse(List.of())) {
          if (exported.is("op", 3)) {
            operator(exported);
          }
        }
      }
      case "use_module/1", "use_module/2", "ensure_loaded/1" -> {
        if (!directive.argument(0).is("library", 1)) {
          throw unknown(directive, "A program is one file, and cannot load another");
        }
      }
      case "chr_option/2", "style_check/1", "encoding/1" -> {
        // These mean something to Prolog alone.
      }
      default -> {
        String problem = name.isEmpty() ? "This is no directive" : "There is no directive " + name;
        throw unknown(directive, problem + ". A goal to run is written `?- Goal.`");
      }
    }
  }

  private static Misreading unknown(Term directive, String message) {
    return new Misreading(directive.location(), Codes.UNKNOWN_DIRECTIVE, message);
  }

  private void operator(Term op) throws Misreading {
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
    for (Term name : op.argument(2).elements().orElse(List.of(op.argument(2)))) {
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
    for (Term written : constraints) {
      try {
        Declaration declared =
            declaration(written.is("#", 2) ? written.argument(0) : written, diagnostics);
        boolean builtIn = Builtin.named(declared.indicator()).isPresent();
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
          atom(name), Collections.nCopies(arity.intValue(), any), name.location());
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
    return new Declaration(call.name(), arguments, call.nameLocation());
  }

  private static Term anyType(Term at) {
    return new Term.Compound("any", List.of(), at.location(), at.location());
  }
}
