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
import dev.aion.solver.report.Form;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  public Form semiNormal() {
    Transcript transcript = new Transcript(machine);
    return disjunction(transcript, () -> List.of(transcript.present, transcript.mixture));
  }

  /** The normal form: a value for each variable, and the future. */
  public Form normal() {
    Resolver resolver = new Resolver(machine, new FunctionCalls(machine), true);
    return disjunction(
        resolver,
        () ->
            List.of(
                resolver.state().bindings().stream().map(Forms::equation).map(Form::new).toList()));
  }

  private static String equation(State.Binding binding) {
    return binding.variable().cellName(binding.cell())
        + (binding.origin() == State.Origin.ASSIGNED ? " <== " : " = ")
        + binding.variable().typed(binding.value());
  }

  private Form disjunction(Present present, Supplier<List<List<Form>>> components) {
    Reducer reducer = new Reducer(machine, present);
    Map<String, Form> products = new LinkedHashMap<>();
    Choices choices = new Choices();
    boolean more = true;
    long length = 0;
    for (int attempt = 0;
        more && attempt < MOST_ATTEMPTS && products.size() < MOST_PRODUCTS && length < LONGEST;
        attempt++) {
      try {
        Future rest = reducer.step(Future.of(machine), null, choices);
        Form product = product(components.get(), rest);
        products.putIfAbsent(product.text(), product);
        length += product.text().length();
      } catch (Conflict impossible) {
        // This product is false, and drops out of the disjunction.
      }
      choices.observe();
      more = choices.advance();
    }
    Form all = products.isEmpty() ? new Form("false") : Form.join("\nor\n", products.values());
    return Form.join(
        "", List.of(all, new Form(more ? "\n// Further products are left out.\n" : "\n")));
  }

  private Form product(List<List<Form>> components, Future rest) {
    List<Form> lines = new ArrayList<>();
    components.stream()
        .filter(each -> !each.isEmpty())
        .forEach(each -> lines.add(Form.join(" and ", each)));
    Location place = machine.model.body().place();
    lines.add(
        rest == null
            ? new Form("empty")
            : Printer.trace(new Statement.Next(rest.statement(place), place)));
    return Form.join("", List.of(new Form("  "), Form.join("\n  and ", lines)));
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
