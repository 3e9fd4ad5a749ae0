package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.cast;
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
    String indicator = symbol.declaration.indicator();
    if (first.stream().anyMatch(occurrence -> occurrence.endsIn(indicator))) {
      List<Value> variables = new ArrayList<>(List.of(new Value("self", Value.Kind.CONSTRAINT)));
      variables.addAll(symbol.fields);
      add(
          variables.stream().map(Block::given).map(Value::declared).toList(),
          block -> {
            block.loop(indicator, variables, Value::code);
            simplify(first, cast(symbol.className(), "self"), block);
          });
    } else {
      add(block -> simplify(first, "self", block));
    }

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

  /** Writes the first method, which has the leading simplifications. */
  private void simplify(List<Occurrence> leading, String self, Block block) {
    block.addLines(
        Templates.depthCheck(Unit.call(symbol.step(0), "depth, " + self, symbol.fields)));
    int outer = block.depth();
    for (Occurrence occurrence : leading) {
      occurrence.matchActive(block);
      occurrence.fireOnce(block);
      block.closeTo(outer);
      block.forgetLocals();
    }
    block.returns(next(self));
  }

  private void add(Consumer<Block> body) {
    List<String> parameters = new ArrayList<>(List.of(parameter(symbol.className(), "self")));
    symbol.fields.forEach(field -> parameters.add(field.declared()));
    add(parameters, body);
  }

  private void add(List<String> parameters, Consumer<Block> body) {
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
