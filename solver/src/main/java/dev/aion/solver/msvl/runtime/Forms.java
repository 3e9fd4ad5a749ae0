package dev.aion.solver.msvl.runtime;

import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Printer;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.reduction.Choices;
import dev.aion.solver.msvl.reduction.Conflict;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.smt.Formula;
import dev.aion.solver.msvl.smt.Query;
import dev.aion.solver.msvl.smt.Undecided;
import dev.aion.solver.msvl.temporal.Future;
import dev.aion.solver.msvl.temporal.Present;
import dev.aion.solver.msvl.temporal.Reducer;
import dev.aion.solver.msvl.values.Resolver;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** A program's first state in the paper's forms. */
public final class Forms {
  private static final int MOST_PRODUCTS = 32;
  private static final int MOST_ATTEMPTS = 10_000;

  /** No further product is sought once the form has so many characters. */
  private static final int LONGEST = 1 << 20;

  private final Machine machine;

  /** Ends a reduction at its first query. */
  private static final class Captured extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Captured(String script) {
      super(script, null, false, false);
    }
  }

  /** The machine serves for one form. */
  public Forms(Machine machine) {
    this.machine = machine;
  }

  /** The semi-normal form: constraints as they stand, a mixture component, and the future. */
  public String semiNormal() {
    Transcript transcript = new Transcript(machine);
    return disjunction(transcript, () -> List.of(transcript.present, transcript.mixture));
  }

  /** The normal form: a value for each variable, and the future. */
  public String normal() {
    Resolver resolver = new Resolver(machine, new FunctionCalls(machine), true);
    return disjunction(
        resolver,
        () -> List.of(resolver.state().bindings().stream().map(Forms::equation).toList()));
  }

  private static String equation(State.Binding binding) {
    return binding.variable().cellName(binding.cell())
        + (binding.origin() == State.Origin.ASSIGNED ? " <== " : " = ")
        + binding.variable().typed(binding.value());
  }

  private String disjunction(Present present, Supplier<List<List<String>>> components) {
    Reducer reducer = new Reducer(machine, present);
    Set<String> products = new LinkedHashSet<>();
    Choices choices = new Choices();
    boolean more = true;
    long length = 0;
    for (int attempt = 0;
        more && attempt < MOST_ATTEMPTS && products.size() < MOST_PRODUCTS && length < LONGEST;
        attempt++) {
      try {
        Future rest = reducer.step(Future.of(machine), null, choices);
        String product = product(components.get(), rest);
        products.add(product);
        length += product.length();
      } catch (Conflict impossible) {
        // This product is false, and drops out of the disjunction.
      }
      choices.observe();
      more = choices.advance();
    }
    return (products.isEmpty() ? "false" : String.join("\nor\n", products))
        + (more ? "\n// Further products are left out.\n" : "\n");
  }

  private String product(List<List<String>> components, Future rest) {
    StringJoiner lines = new StringJoiner("\n  and ", "  ", "");
    components.stream()
        .filter(each -> !each.isEmpty())
        .forEach(each -> lines.add(String.join(" and ", each)));
    Location place = machine.model.body().place();
    return lines
        .add(
            rest == null
                ? "empty"
                : Printer.print(new Statement.Next(rest.statement(place), place)))
        .toString();
  }

  /** The SMT-LIB script of the first product that is not plainly false. */
  public String script() {
    machine.onQuery =
        query -> {
          throw new Captured(query.script());
        };
    Reducer reducer =
        new Reducer(machine, new Resolver(machine, new FunctionCalls(machine), false));
    Choices choices = new Choices();
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      try {
        reducer.step(Future.of(machine), null, choices);
        return settled("The first state leaves nothing to solve.", Formula.TRUE);
      } catch (Captured captured) {
        return captured.getMessage();
      } catch (Conflict conflict) {
        if (!choices.advance()) {
          return settled("The first state fails before anything is solved.", Formula.FALSE);
        }
      }
    }
    throw new Undecided("The first 10,000 products all fail before anything is solved.");
  }

  private static String settled(String comment, Formula verdict) {
    return "; "
        + comment
        + "\n"
        + new Query(List.of(), List.of(new Query.Assertion(verdict, List.of())), Optional.empty())
            .script();
  }
}
