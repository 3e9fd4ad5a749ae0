package dev.aion.dsl.msvl.validation;

import dev.aion.dsl.msvl.parser.ForeignFeatures;
import dev.aion.dsl.msvl.parser.Spellings;
import dev.aion.dsl.msvl.scoping.Builtin;
import dev.aion.dsl.msvl.scoping.Declarations;
import dev.aion.dsl.msvl.scoping.Modality;
import dev.aion.dsl.msvl.syntax.Block;
import dev.aion.dsl.msvl.syntax.Braces;
import dev.aion.dsl.msvl.syntax.Call;
import dev.aion.dsl.msvl.syntax.Conjunction;
import dev.aion.dsl.msvl.syntax.Declarator;
import dev.aion.dsl.msvl.syntax.Definition;
import dev.aion.dsl.msvl.syntax.Disjunction;
import dev.aion.dsl.msvl.syntax.Document;
import dev.aion.dsl.msvl.syntax.Exists;
import dev.aion.dsl.msvl.syntax.Function;
import dev.aion.dsl.msvl.syntax.Group;
import dev.aion.dsl.msvl.syntax.Loop;
import dev.aion.dsl.msvl.syntax.Mention;
import dev.aion.dsl.msvl.syntax.Modal;
import dev.aion.dsl.msvl.syntax.Parallel;
import dev.aion.dsl.msvl.syntax.Proposition;
import dev.aion.dsl.xtext.Checks;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.dsl.xtext.Spelling;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.msvl.model.Procedure;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;

/**
 * Checks definitions and the names of calls. Lowering checks the rest, because it depends on the
 * parameters, and because what a constant condition cuts off is not checked at all.
 */
public class MsvlValidator extends Checks {
  /** A misspelt name is compared with at most so many of a program's own. */
  private static final int MOST_SUGGESTED = 200;

  private static final Set<String> C_LIBRARY =
      Set.of(
          "printf", "fprintf", "sprintf", "scanf", "puts", "putchar", "getchar", "malloc", "calloc",
          "realloc", "free", "memcpy", "memset", "strlen", "strcmp", "strcpy", "fopen", "fclose",
          "exit", "rand");

  @Check
  public void conditionIsNew(Proposition condition) {
    if (Declarations.of(condition).inFormula(condition).get(Spellings.name(condition))
        != condition) {
      error(
          condition.getName() + " is already defined in this block",
          condition,
          null,
          Codes.DUPLICATE);
    }
  }

  @Check
  public void conditionExists(Mention mention) {
    if (mention.getTarget().eIsProxy()) {
      reportUnknown(
          mention,
          Spellings.name(mention),
          "This block defines no condition ",
          Declarations.of(mention).inFormula(mention).keySet(),
          diagnostics());
    }
  }

  @Check
  public void operatorExists(Modal modal) {
    if (!Spellings.plain(modal.getOperator()).equals("!")
        && Modality.named(modal.getOperator()).isEmpty()) {
      reportUnknown(
          modal,
          modal.getOperator(),
          "A property has no operator ",
          Arrays.stream(Modality.values()).map(Modality::word).toList(),
          diagnostics());
    }
  }

  /**
   * Reports a name in a property that means nothing. The hint is the name that was probably meant.
   */
  public static void reportUnknown(
      EObject place, String name, String words, Collection<String> known, Diagnostics diagnostics) {
    report(
        place,
        name,
        Codes.UNKNOWN_NAME,
        words,
        known.stream().limit(MOST_SUGGESTED).toList(),
        diagnostics);
  }

  private static void report(
      EObject place,
      String name,
      String code,
      String words,
      List<String> known,
      Diagnostics diagnostics) {
    Optional<String> meant = Spelling.nearest(name, known);
    diagnostics
        .error(
            Nodes.location(place),
            code,
            words + name + meant.map(each -> ". Did you mean " + each + "?").orElse(""))
        .hint(meant.orElse(""));
  }

  @Check
  public void nameIsFree(Definition definition) {
    String name = definition.getName();
    if (!Declarations.of(definition).isFirst(definition)) {
      error(name + " is already defined", definition, null, Codes.DUPLICATE);
    } else if (definition instanceof Function && Builtin.named(name).isPresent()) {
      error(
          name + " is built in. Give this function another name",
          definition,
          null,
          Codes.DUPLICATE);
    }
  }

  @Check
  public void argumentsAreWellFormed(Function function) {
    checkArguments(function, diagnostics());
  }

  /** Reports the first argument that is out of place; false if there is one. */
  public static boolean checkArguments(Function function, Diagnostics diagnostics) {
    Set<String> names = new HashSet<>();
    List<Declarator> arguments = function.getArguments();
    for (Declarator argument : arguments) {
      String name = argument.getName();
      if (!names.add(name)) {
        diagnostics.error(
            Nodes.location(argument), Codes.DUPLICATE, "There is already an argument " + name);
        return false;
      } else if (name.equals(Procedure.RESULT)
          && (argument != arguments.get(arguments.size() - 1) || !argument.getOpen().isEmpty())) {
        diagnostics.error(
            Nodes.location(argument),
            Codes.ARGUMENTS,
            "RValue must be the last argument, and not an array");
        return false;
      }
    }
    return true;
  }

  @Check
  public void functionExists(Call call) {
    if (Builtin.of(call).isEmpty() && call.getFunction().eIsProxy() && isAlwaysLowered(call)) {
      reportUnknown(call, diagnostics());
    }
  }

  /** Whether the phrase is a statement that no constant can cut off. */
  private static boolean isAlwaysLowered(EObject phrase) {
    EObject parent = phrase.eContainer();
    boolean keepsItsParts =
        parent instanceof Block
            || parent instanceof Group
            || parent instanceof Braces
            || parent instanceof Conjunction
            || parent instanceof Disjunction
            || parent instanceof Parallel
            || parent instanceof Exists
            || parent instanceof Loop loop && loop.getBody() == phrase;
    return parent instanceof Document
        || parent instanceof Function
        || keepsItsParts && isAlwaysLowered(parent);
  }

  /** Reports a call that is linked to no function. The hint is the name that was probably meant. */
  public static void reportUnknown(Call call, Diagnostics diagnostics) {
    List<String> known =
        Stream.concat(
                Declarations.of(call).functions().keySet().stream().limit(MOST_SUGGESTED),
                Arrays.stream(Builtin.values()).map(Builtin::word))
            .toList();
    String name = Spellings.name(call);
    if (call.isExternal() || C_LIBRARY.contains(name)) {
      diagnostics.error(
          Nodes.location(call),
          ForeignFeatures.CODE,
          name + " is not a function of this file, and the C library is not supported");
    } else {
      report(call, name, Codes.UNKNOWN_FUNCTION, "There is no function ", known, diagnostics);
    }
  }
}
