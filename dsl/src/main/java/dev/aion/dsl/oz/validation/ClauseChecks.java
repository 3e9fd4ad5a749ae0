package dev.aion.dsl.oz.validation;

import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.syntax.Alternatives;
import dev.aion.dsl.oz.syntax.Arm;
import dev.aion.dsl.oz.syntax.Block;
import dev.aion.dsl.oz.syntax.Case;
import dev.aion.dsl.oz.syntax.Clause;
import dev.aion.dsl.oz.syntax.Equation;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Listing;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.oz.syntax.Wildcard;
import dev.aion.dsl.xtext.Checks;
import dev.aion.dsl.xtext.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;

/** Every clause can be chosen. */
final class ClauseChecks extends Checks {
  /** Later patterns are compared only with one that matches all, which keeps a table linear. */
  private static final int MOST_COMPARED = 200;

  /** A longer guard is not compared with others, which keeps deep nesting quick. */
  private static final int LONGEST_COMPARED = 500;

  @Check
  public void armsAreReachable(Case choice) {
    List<Phrase> earlier = new ArrayList<>();
    int seen = 0;
    for (Arm arm : choice.getArms()) {
      if (++seen == MOST_COMPARED) {
        earlier.removeIf(each -> !matchesAll(each));
      }
      Phrase pattern = arm.getPattern();
      earlier.stream()
          .filter(each -> covers(each, pattern))
          .findFirst()
          .ifPresent(
              each -> report(pattern, "An earlier pattern matches all that this does", each));
      if (seen < MOST_COMPARED ? isLinear(pattern) : matchesAll(pattern)) {
        earlier.add(pattern);
      }
    }
    Block otherwise = choice.getOtherwise();
    if (otherwise != null && !otherwise.getFirst().isEmpty()) {
      earlier.stream()
          .filter(ClauseChecks::matchesAll)
          .findFirst()
          .ifPresent(each -> report(otherwise, "An earlier pattern matches everything", each));
    }
  }

  private static boolean isLinear(Phrase pattern) {
    List<Identifier> variables = EcoreUtil2.getAllContentsOfType(pattern, Identifier.class);
    return variables.stream().map(Syntax::name).distinct().count() == variables.size();
  }

  private static boolean matchesAll(Phrase pattern) {
    return Syntax.bare(pattern) instanceof Identifier || Syntax.bare(pattern) instanceof Wildcard;
  }

  private static boolean covers(Phrase wide, Phrase narrow) {
    Phrase general = Syntax.bare(wide);
    Phrase special = Syntax.bare(narrow);
    if (matchesAll(general)) {
      return true;
    }
    if (general instanceof Equation all) {
      return all.getSides().stream().allMatch(side -> covers(side, special));
    }
    if (special instanceof Equation all) {
      return all.getSides().stream().anyMatch(side -> covers(general, side));
    }
    if (general instanceof Listing one && special instanceof Listing other) {
      return coverAll(one.getItems(), other.getItems());
    }
    Syntax.Construction one = Syntax.construction(general).orElse(null);
    Syntax.Construction other = Syntax.construction(special).orElse(null);
    if (one != null && other != null) {
      return one.label().equals(other.label()) && covers(one, other);
    }
    Object constant = Syntax.constant(general);
    return constant != null && constant.equals(Syntax.constant(special));
  }

  private static boolean covers(Syntax.Construction wide, Syntax.Construction narrow) {
    int last = wide.items().size() - 1;
    if (wide.chained() && narrow.chained() && last < narrow.items().size() - 1) {
      return matchesAll(wide.items().get(last))
          && coverAll(wide.items().subList(0, last), narrow.items().subList(0, last));
    }
    return (last == 1 || wide.chained() == narrow.chained())
        && coverAll(wide.items(), narrow.items());
  }

  private static boolean coverAll(List<Phrase> wide, List<Phrase> narrow) {
    return wide.size() == narrow.size()
        && IntStream.range(0, wide.size()).allMatch(at -> covers(wide.get(at), narrow.get(at)));
  }

  @Check
  public void clausesAreReachable(Alternatives alternatives) {
    Block certain = null;
    Map<String, Block> earlier = new HashMap<>();
    boolean conditional = alternatives.getKind().equals("if");
    for (Clause clause : alternatives.getClauses()) {
      Block guard = clause.getGuard();
      List<Phrase> phrases = Syntax.main(guard);
      if (phrases.isEmpty()) {
        continue;
      }
      boolean compared =
          conditional && NodeModelUtils.getNode(guard).getLength() <= LONGEST_COMPARED;
      Block same = compared ? earlier.putIfAbsent(Nodes.text(guard), guard) : null;
      if (certain != null) {
        report(guard, "An earlier guard always holds", certain);
      } else if (same != null) {
        report(guard, "An earlier guard is the same", same);
      } else if (phrases.stream().anyMatch(each -> Syntax.isAtom(each, "false"))) {
        warning("This guard always fails", guard, null, Codes.UNREACHABLE);
      } else if (compared && Nodes.text(guard).equals("true")) {
        certain = guard;
      }
    }
    Block otherwise = alternatives.getOtherwise();
    if (certain != null && otherwise != null && !otherwise.getFirst().isEmpty()) {
      report(otherwise, "An earlier guard always holds", certain);
    }
  }

  private void report(EObject place, String reason, EObject cause) {
    diagnostics()
        .warning(Nodes.location(place), Codes.UNREACHABLE, reason + ", so this is never chosen")
        .related(Nodes.location(cause), "The earlier one is here");
  }
}
