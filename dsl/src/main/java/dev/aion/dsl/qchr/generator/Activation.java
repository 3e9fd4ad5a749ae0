package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.parameter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Writes what a constraint does when it is called or woken: a chain of methods, one for each of its
 * occurrences. It is stored only when a rule might keep it, so most constraints never exist as
 * objects; until then {@code self} is null.
 */
final class Activation {
  /** So many leading simplifications with one head share the first method, which saves calls. */
  private static final int MERGED = 6;

  private final Unit unit;
  private final Symbol symbol;
  private int step;
  private boolean stored;

  Activation(Unit unit, Symbol symbol) {
    this.unit = unit;
    this.symbol = symbol;
  }

  void write(List<Occurrence> occurrences) {
    int leading = 0;
    while (!unit.variant.traced()
        && leading < Math.min(MERGED, occurrences.size())
        && occurrences.get(leading).isAlone()) {
      leading++;
    }
    List<Occurrence> first = occurrences.subList(0, leading);
    add(
        block -> {
          String again = Unit.call(symbol.step(0), "depth, self", symbol.fields);
          block.addLines(Templates.depthCheck(again));
          for (Occurrence occurrence : first) {
            occurrence.matchActive(block);
            occurrence.fireOnce(block);
            block.closeTo(0);
            block.forgetLocals();
          }
          block.returns(next("self"));
        });
    if (unit.variant.traced()) {
      store();
    }
    for (Occurrence occurrence : occurrences.subList(leading, occurrences.size())) {
      if (!occurrence.removesActive() || occurrence.asksProlog()) {
        store();
      }
      boolean last = occurrence == occurrences.get(occurrences.size() - 1);
      add(block -> occurrence(occurrence, last, block));
    }
    store();
    add(block -> block.addLines(Templates.kept(unit.variant.traced())));
  }

  private void add(Consumer<Block> body) {
    List<String> parameters = new ArrayList<>(List.of(parameter(symbol.className(), "self")));
    symbol.fields.forEach(field -> parameters.add(field.declared()));
    unit.method(symbol.step(step), parameters, Map.of(), symbol.declaration.location(), body);
    step++;
  }

  private String next(String self) {
    return Unit.call(symbol.step(step + 1), "depth, " + self, symbol.fields);
  }

  private void store() {
    if (stored) {
      return;
    }
    stored = true;
    List<String> fields = symbol.fields.stream().map(Value::code).toList();
    add(
        block ->
            block.addLines(
                Templates.store(
                    symbol.className(),
                    fields,
                    symbol.declaration.isGround(),
                    unit.variant.traced(),
                    next("stored"))));
  }

  private void occurrence(Occurrence occurrence, boolean last, Block block) {
    if (unit.variant.traced()) {
      block.calls("trace().trying", "" + occurrence.ruleNumber(), "self");
    }
    occurrence.matchActive(block);
    if (occurrence.removesActive()) {
      occurrence.fireOnce(block);
    } else if (last && !unit.variant.traced() && !occurrence.canLosePartners()) {
      occurrence.fireAll(block, block::returns);
    } else {
      occurrence.fireAll(block, call -> resume(call, occurrence.canLosePartners(), block));
    }
    block.closeTo(0);
    block.returns(next("self"));
  }

  /** Goes on after a rule that kept the constraint; if asked to, searches again after a wake-up. */
  private void resume(String call, boolean again, Block block) {
    String restart = again ? Unit.call(symbol.step(step), "depth, self", symbol.fields) : "";
    block.addLines(Templates.resume(call, next("self"), restart));
  }
}
