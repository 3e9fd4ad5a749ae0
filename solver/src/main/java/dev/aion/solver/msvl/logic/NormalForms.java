package dev.aion.solver.msvl.logic;

import dev.aion.solver.Cancellation;
import dev.aion.solver.msvl.logic.Form.Kind;
import dev.aion.solver.msvl.model.Pptl;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Rewrites formulas state by state. A state is given as its truths, a bit for each condition.
 * Disjunctions are kept as sorted sets, which is why a formula leaves only finitely many others.
 */
final class NormalForms {
  private final Map<Key, Form> made = new HashMap<>();
  private final Map<Move, Form> rests = new HashMap<>();
  private final Map<Move, Boolean> endings = new HashMap<>();
  private final Cancellation cancellation;

  final Form truth = make(Kind.TRUE, 0, List.of());
  final Form falsity = make(Kind.NOT, 0, List.of(truth));
  private final Form empty = make(Kind.LENGTH, 0, List.of());

  private record Key(Kind kind, long number, List<Form> operands) {}

  private record Move(Form form, long truths, boolean endless) {}

  NormalForms(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  private Form make(Kind kind, long number, List<Form> operands) {
    return made.computeIfAbsent(
        new Key(kind, number, List.copyOf(operands)),
        key -> new Form(kind, number, key.operands, made.size()));
  }

  /** The formula with each derived operator replaced by its definition. */
  Form of(Pptl formula) {
    List<Form> parts = formula.operands().stream().map(this::of).toList();
    Form first = parts.isEmpty() ? truth : parts.get(0);
    return switch (formula.kind()) {
      case TRUE -> truth;
      case FALSE -> falsity;
      case CONDITION -> make(Kind.CONDITION, formula.number(), parts);
      case LENGTH -> make(Kind.LENGTH, formula.number(), parts);
      case MORE -> not(empty);
      case NOT -> not(first);
      case AND -> not(or(parts.stream().map(this::not).toList()));
      case OR -> or(parts);
      case IMPLIES -> or(not(first), parts.get(1));
      case IFF -> iff(first, parts.get(1));
      case NEXT -> make(Kind.NEXT, 0, parts);
      case WEAK_NEXT -> or(empty, make(Kind.NEXT, 0, parts));
      case CHOP -> sequence(parts);
      case SOMETIMES -> chop(truth, first);
      case ALWAYS -> always(first);
      case FIN -> always(or(not(empty), first));
      case KEEP -> always(or(empty, first));
      case HALT -> always(iff(empty, first));
      case STAR -> make(Kind.STAR, 0, parts);
      case PROJECTION -> make(Kind.PROJECTION, 0, parts);
    };
  }

  Form not(Form form) {
    return form.kind == Kind.NOT ? form.first() : make(Kind.NOT, 0, List.of(form));
  }

  private Form and(Form left, Form right) {
    return not(or(not(left), not(right)));
  }

  private Form iff(Form left, Form right) {
    return or(and(left, right), and(not(left), not(right)));
  }

  private Form always(Form form) {
    return not(chop(truth, not(form)));
  }

  private Form or(Form left, Form right) {
    return or(List.of(left, right));
  }

  private Form or(List<Form> parts) {
    Set<Form> all = sortedSet();
    parts.forEach(part -> all.addAll(part.kind == Kind.OR ? part.operands : List.of(part)));
    all.remove(falsity);
    if (all.contains(truth)
        || all.stream().anyMatch(each -> each.kind == Kind.NOT && all.contains(each.first()))) {
      return truth;
    }
    return all.size() > 1
        ? make(Kind.OR, 0, List.copyOf(all))
        : all.stream().findFirst().orElse(falsity);
  }

  private static Set<Form> sortedSet() {
    return new TreeSet<>(Comparator.comparingInt(form -> form.serial));
  }

  private Form chop(Form first, Form rest) {
    if (first == falsity || rest == falsity) {
      return falsity;
    }
    return first == empty || first == truth && rest == truth
        ? rest
        : make(Kind.CHOP, 0, List.of(first, rest));
  }

  private Form sequence(List<Form> parts) {
    Form rest = parts.get(parts.size() - 1);
    for (int at = parts.size() - 2; at >= 0; at--) {
      rest = chop(parts.get(at), rest);
    }
    return rest;
  }

  /** Whether the formula holds on a run of this one state. */
  boolean ends(Form form, long truths) {
    Move move = new Move(form, truths & form.reads, false);
    Boolean ends = endings.get(move);
    if (ends == null) {
      ends =
          switch (form.kind) {
            case TRUE, STAR -> true;
            case CONDITION -> move.truths != 0;
            case LENGTH -> form.number == 0;
            case NOT -> !ends(form.first(), truths);
            case OR -> form.operands.stream().anyMatch(each -> ends(each, truths));
            case CHOP, PROJECTION -> form.operands.stream().allMatch(each -> ends(each, truths));
            case NEXT, MERGE, MERGES -> false;
          };
      endings.put(move, ends);
    }
    return ends;
  }

  /**
   * What must hold from the next state on, if there is one.
   *
   * @param endless whether the answer must be right for endless runs too
   */
  Form rest(Form form, long truths, boolean endless) {
    Move move = new Move(form, truths & form.reads, endless);
    Form rest = rests.get(move);
    if (rest == null) {
      cancellation.poll();
      rest = derive(form, truths, endless);
      rests.put(move, rest);
    }
    return rest;
  }

  private Form derive(Form form, long truths, boolean endless) {
    return switch (form.kind) {
      case TRUE -> truth;
      case CONDITION -> ends(form, truths) ? truth : falsity;
      case LENGTH -> form.number == 0 ? falsity : make(Kind.LENGTH, form.number - 1, List.of());
      case NOT -> not(rest(form.first(), truths, endless));
      case OR -> or(form.operands.stream().map(each -> rest(each, truths, endless)).toList());
      case NEXT -> form.first();
      case CHOP ->
          or(
              chop(rest(form.first(), truths, false), form.last()),
              ends(form.first(), truths) ? rest(form.last(), truths, endless) : falsity);
      case STAR ->
          endless
              ? rest(endlessStar(form), truths, true)
              : chop(rest(form.first(), truths, false), form);
      case PROJECTION -> project(form, truths, endless);
      case MERGE, MERGES -> merge(form, truths);
    };
  }

  /**
   * The coarse formula sees this state. Then it ends, or waits for the end of the first process
   * that takes time.
   */
  private Form project(Form projection, long truths, boolean endless) {
    List<Form> processes = projection.operands.subList(0, projection.operands.size() - 1);
    Form coarse = rest(projection.last(), truths, endless);
    List<Form> cases = new ArrayList<>();
    if (ends(projection.last(), truths)) {
      cases.add(rest(sequence(processes), truths, endless));
    }
    for (int at = 0; at < processes.size(); at++) {
      List<Form> later = new ArrayList<>(processes.subList(at + 1, processes.size()));
      later.add(coarse);
      Form then = later.size() == 1 || coarse == falsity ? coarse : make(Kind.PROJECTION, 0, later);
      cases.add(chop(rest(processes.get(at), truths, false), then));
      if (!ends(processes.get(at), truths)) {
        return or(cases);
      }
    }
    cases.add(coarse);
    return or(cases);
  }

  /**
   * After finitely many pieces comes a last one, or endlessly many more. By Choueka's lemma, the
   * latter is so exactly if, from some cut on, endlessly many readings of the star that start at
   * later cuts merge with the reading from that one. That test needs no guess, so it can be
   * negated.
   */
  private Form endlessStar(Form star) {
    return chop(star, or(star.first(), make(Kind.MERGES, 0, List.of(star, star))));
  }

  private Form merge(Form form, long truths) {
    Form star = form.first();
    Form oldest = rest(form.operands.get(1), truths, false);
    if (oldest == falsity) {
      return falsity;
    }
    Set<Form> others = sortedSet();
    form.operands.stream().skip(2).forEach(other -> others.add(rest(other, truths, false)));
    if (ends(form.operands.get(1), truths)) {
      others.add(rest(star, truths, false));
    }
    others.remove(falsity);
    boolean merged = others.remove(oldest);
    List<Form> readings = new ArrayList<>(List.of(star, oldest));
    readings.addAll(others);
    Form once = merged ? truth : make(Kind.MERGE, 0, readings);
    return form.kind == Kind.MERGE ? once : and(once, make(Kind.MERGES, 0, readings));
  }
}
