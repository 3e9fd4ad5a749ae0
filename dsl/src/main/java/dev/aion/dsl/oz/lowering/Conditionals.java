package dev.aion.dsl.oz.lowering;

import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.syntax.Alternatives;
import dev.aion.dsl.oz.syntax.Arm;
import dev.aion.dsl.oz.syntax.Block;
import dev.aion.dsl.oz.syntax.Case;
import dev.aion.dsl.oz.syntax.Clause;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.oz.syntax.Wildcard;
import dev.aion.solver.oz.model.Conditional;
import dev.aion.solver.oz.model.Operand;
import dev.aion.solver.oz.model.Statements;
import dev.aion.solver.oz.runtime.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.EcoreUtil2;

/** Compiles {@code if}, {@code or} and {@code case}. */
final class Conditionals {
  private final Emitter code;
  private final Lowering lowering;

  Conditionals(Emitter code, Lowering lowering) {
    this.code = code;
    this.lowering = lowering;
  }

  void alternatives(Alternatives phrase, Object result) {
    Assembly assembly = new Assembly(phrase, result);
    for (Clause clause : phrase.getClauses()) {
      Block guard = clause.getGuard();
      Collection<Identifier> variables = Emitter.declaredBy(guard);
      Statement locals = code.nested(() -> code.declare(guard));
      assembly.branches.add(
          new Conditional.Branch(
              new FlatGuard(code, variables).of(guard),
              locals,
              slots(variables),
              code.nested(() -> lowering.contents(guard, null)),
              assembly.body(clause.getBody()),
              code.excerpt(guard),
              phrase.getKind().equals("or") ? outerNames(guard) : Map.of()));
    }
    assembly.finish(phrase.getKind().equals("or"), assembly.otherwise(phrase.getOtherwise()));
  }

  void choice(Case phrase, Object result) {
    Object subject = lowering.key(phrase.getSubject());
    Assembly assembly = new Assembly(phrase, result);
    for (Arm arm : phrase.getArms()) {
      Phrase pattern = Syntax.bare(arm.getPattern());
      Collection<Identifier> variables = Emitter.declaredBy(arm);
      if (pattern instanceof Identifier || pattern instanceof Wildcard) {
        // As a clause it would be entailed at once, before the others had had a chance.
        assembly.finish(false, code.nested(() -> catchAll(arm, subject, assembly)));
        return;
      }
      Statement locals = code.nested(() -> code.declare(arm));
      assembly.branches.add(
          new Conditional.Branch(
              new FlatGuard(code, variables).matching(code.slot(subject), pattern),
              locals,
              slots(variables),
              code.nested(() -> code.unify(code.slot(subject), lowering.operand(pattern))),
              assembly.body(arm.getBody()),
              code.excerpt(pattern),
              Map.of()));
    }
    assembly.finish(false, assembly.otherwise(phrase.getOtherwise()));
  }

  /** Call it once the guard is compiled, so that it captures nothing new. */
  private Map<String, Integer> outerNames(Block guard) {
    Map<String, Integer> names = new HashMap<>();
    for (Identifier each : EcoreUtil2.getAllContentsOfType(guard, Identifier.class)) {
      Identifier variable = each.getDeclaration();
      if (!EcoreUtil2.isAncestor(guard, variable) && code.frame.has(variable)) {
        names.put(Syntax.name(variable), code.frame.use(variable));
      }
    }
    return names;
  }

  private int[] slots(Collection<Identifier> variables) {
    return variables.stream().mapToInt(code.frame::use).toArray();
  }

  private void catchAll(Arm arm, Object subject, Assembly assembly) {
    Emitter.declaredBy(arm).forEach(variable -> code.keep(variable, code.slot(subject)));
    assembly.emitBody(arm.getBody());
  }

  /** One conditional. Each body starts from the same state of an object, and ends in the same. */
  private final class Assembly {
    final List<Conditional.Branch> branches = new ArrayList<>();
    private final Object result;
    private final Object before = code.state;
    private final Object after;
    private final Frame.Mark mark;

    Assembly(Phrase phrase, Object result) {
      this.result = result;
      boolean changes =
          before != null
              && EcoreUtil2.eAllContentsAsList(phrase).stream().anyMatch(Syntax::changesState);
      after = changes ? new Object() : before;
      if (changes) {
        code.keep(after, new Operand.Fresh(null));
      }
      mark = code.frame.mark();
    }

    Statement body(Block block) {
      return code.nested(() -> emitBody(block));
    }

    void emitBody(Block block) {
      if (block != null) {
        lowering.block(block, result);
      }
      if (after != before) {
        code.unify(code.slot(after), code.slot(code.state));
      }
      code.state = before;
    }

    Statement otherwise(Block block) {
      return block == null ? Statements.fail(code.site) : body(block);
    }

    void finish(boolean disjunction, Statement otherwise) {
      int[] reads = code.frame.readsSince(mark);
      code.emit(new Conditional(code.site, disjunction, branches, otherwise, reads));
      code.state = after;
    }
  }
}
