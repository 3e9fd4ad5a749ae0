package dev.aion.dsl.oz.validation;

import dev.aion.dsl.oz.parser.LaterOz;
import dev.aion.dsl.oz.parser.Positions;
import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.syntax.Application;
import dev.aion.dsl.oz.syntax.Arm;
import dev.aion.dsl.oz.syntax.Atom;
import dev.aion.dsl.oz.syntax.Attribute;
import dev.aion.dsl.oz.syntax.Binary;
import dev.aion.dsl.oz.syntax.Block;
import dev.aion.dsl.oz.syntax.Chain;
import dev.aion.dsl.oz.syntax.Clause;
import dev.aion.dsl.oz.syntax.Compound;
import dev.aion.dsl.oz.syntax.Creation;
import dev.aion.dsl.oz.syntax.Definition;
import dev.aion.dsl.oz.syntax.Equation;
import dev.aion.dsl.oz.syntax.Group;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Local;
import dev.aion.dsl.oz.syntax.Method;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.oz.syntax.Reflection;
import dev.aion.dsl.oz.syntax.Self;
import dev.aion.dsl.oz.syntax.Solving;
import dev.aion.dsl.xtext.Checks;
import dev.aion.solver.oz.builtins.BasicConstraints;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;

/** Statements, values, patterns and the use of state each stand where they can. */
final class PositionChecks extends Checks {
  @Check
  public void phraseFitsItsPosition(Phrase phrase) {
    if (Positions.isValue(phrase)) {
      if (isOnlyStatement(phrase)) {
        String advice =
            phrase instanceof Binary binary && Syntax.isRelation(binary)
                ? ". A comparison vanishes or fails; test it with `if`"
                : "";
        error(
            "This is a statement, but a value is needed" + advice, phrase, null, Codes.NEEDS_VALUE);
      }
    } else if (isOnlyValue(phrase)) {
      Optional<String> later =
          phrase instanceof Atom atom ? LaterOz.explain(atom.getText()) : Optional.empty();
      error(
          later.orElse("This is a value, but a statement is needed"),
          phrase,
          null,
          later.isPresent() ? LaterOz.CODE : Codes.NEEDS_STATEMENT);
    }
  }

  private static boolean isOnlyStatement(Phrase phrase) {
    return Syntax.changesState(phrase)
        || phrase instanceof Binary binary && Syntax.isRelation(binary)
        || phrase instanceof Creation
        || phrase instanceof Solving
        || phrase instanceof Reflection;
  }

  private static boolean isOnlyValue(Phrase phrase) {
    if (phrase instanceof Binary || phrase instanceof Equation) {
      return false;
    }
    if (phrase instanceof Compound tuple) {
      return BasicConstraints.named(Syntax.atom(tuple.getLabel()), tuple.getItems().size())
          .isEmpty();
    }
    if (phrase instanceof Identifier) {
      return !Positions.isDeclaration(phrase);
    }
    if (phrase instanceof Definition) {
      return Positions.defined(phrase).isEmpty();
    }
    boolean fits =
        phrase instanceof Group || Syntax.isAtom(phrase, "true") || Syntax.isAtom(phrase, "false");
    return !fits
        && (Syntax.isPatternNode(phrase)
            || phrase instanceof Chain
            || phrase instanceof Self
            || phrase instanceof Attribute);
  }

  @Check
  public void blockHasItsValue(Block block) {
    if (Syntax.main(block).isEmpty() && Positions.yields(block)) {
      error("This must end in a value", block.eContainer(), null, Codes.NEEDS_VALUE);
    }
  }

  @Check
  public void clauseIsComplete(Clause clause) {
    if (!clause.getGuard().isScoped() && clause.getGuard().getFirst().isEmpty()) {
      error(
          "Each clause needs a guard, such as `true`", clause.eContainer(), null, Codes.MALFORMED);
    } else if (clause.getBody() == null && Positions.isValue(clause.eContainer())) {
      error("This clause needs `then` and a value", clause, null, Codes.NEEDS_VALUE);
    }
  }

  @Check
  public void targetMayBeAProcedure(Application call) {
    Phrase target = call.getTarget();
    if (target instanceof Chain chain && Syntax.ascii(chain.getOperators().get(0)).equals("-")) {
      error(
          "This applies a difference. A negative number is written `~1`",
          target,
          null,
          Codes.MALFORMED);
    } else if (Syntax.constant(target) != null) {
      error(
          "A procedure is named by a variable, with a capital letter",
          target,
          null,
          Codes.MALFORMED);
    }
  }

  @Check
  public void localDeclares(Local local) {
    if (!local.getBody().isScoped()) {
      error("`local` needs `in` after its variables", local, null, Codes.MALFORMED);
    }
  }

  @Check
  public void patternOnlyMatches(Arm arm) {
    checkPattern(arm.getPattern());
  }

  private void checkPattern(EObject pattern) {
    if (Syntax.isPatternNode(pattern)) {
      pattern.eContents().forEach(this::checkPattern);
    } else {
      error("A pattern has only tuples, constants and variables", pattern, null, Codes.MALFORMED);
    }
  }

  @Check
  public void stateIsInAMethod(Phrase phrase) {
    if (Syntax.is(phrase, "<-") && !(((Binary) phrase).getLeft() instanceof Atom)) {
      error("An attribute's name must stand before `<-`", phrase, null, Codes.MALFORMED);
    }
    boolean changes = Syntax.changesState(phrase);
    if (!changes && !(phrase instanceof Self || phrase instanceof Attribute)) {
      return;
    }
    EObject around = phrase.eContainer();
    boolean apart = false;
    for (; around != null && !(around instanceof Method); around = around.eContainer()) {
      apart |=
          around instanceof Definition || around instanceof Solving || Positions.isGuard(around);
    }
    if (around == null) {
      error("Only a method has an object and a state", phrase, null, Codes.MISPLACED_STATE);
    } else if (changes && apart) {
      error(
          "A guard, solver or procedure inside a method can read the state, but not change it",
          phrase,
          null,
          Codes.MISPLACED_STATE);
    }
  }
}
