package dev.aion.dsl.oz.validation;

import dev.aion.dsl.oz.parser.Positions;
import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.scoping.Variables;
import dev.aion.dsl.oz.syntax.Application;
import dev.aion.dsl.oz.syntax.Atom;
import dev.aion.dsl.oz.syntax.Block;
import dev.aion.dsl.oz.syntax.Compound;
import dev.aion.dsl.oz.syntax.Creation;
import dev.aion.dsl.oz.syntax.Definition;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Local;
import dev.aion.dsl.oz.syntax.Method;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.oz.syntax.Send;
import dev.aion.dsl.oz.syntax.SyntaxPackage;
import dev.aion.dsl.xtext.Checks;
import dev.aion.solver.oz.builtins.Instance;
import dev.aion.solver.report.TextReport;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;

/** Applications of procedures and objects whose definitions are known. */
final class CallChecks extends Checks {
  private static final int MOST_LISTED = 20;

  /** What one validation has found out about objects. */
  private record Selectors(Map<EObject, Optional<Set<String>>> byOwner) {}

  @Check
  public void applicationFits(Application call) {

    if (!(Syntax.bare(call.getTarget()) instanceof Identifier target)
        || Variables.meaning(target).isEmpty()) {
      return;
    }
    Identifier variable = Variables.meaning(target).get();
    boolean nested = Positions.isValue(call);
    int given = call.getArguments().size() + (nested ? 1 : 0);
    int arity = Variables.arity(variable).orElse(given);
    Phrase definition = Variables.definition(variable).orElse(null);
    if (arity != given) {
      reportArity(call, Syntax.name(variable), arity, given, nested);
    } else if (definition instanceof Creation object && !nested) {
      selectors(object)
          .ifPresent(
              known -> checkMessage(call.getArguments().get(0), known, Syntax.name(variable)));
    } else if (isUnguardedInGuard(call, definition)) {
      warning(
          Syntax.name(variable)
              + " calls itself in a guard. Guards run at once, so this may never end;"
              + " move the call after `then`",
          call,
          null,
          Codes.GUARD_RECURSION);
    }
  }

  private void reportArity(Application call, String name, int arity, int given, boolean nested) {
    String hint = "";
    if (nested) {
      hint = ", counting the result of this nested call";
    } else if (arity == given + 1) {
      hint = ". If the last is a result, nothing receives it";
    }
    error(
        name + " takes " + TextReport.count(arity, "argument") + ", but gets " + given + hint,
        call,
        null,
        Codes.ARITY);
  }

  /** Whether the call is in a guard of the definition, and no body around it can stop it. */
  private static boolean isUnguardedInGuard(Application call, Phrase definition) {
    boolean inGuard = false;
    for (EObject at = call; at != null; at = at.eContainer()) {
      if (at instanceof Definition) {
        return at == definition && inGuard;
      }
      EObject owner = at.eContainer();
      if (Positions.isGuard(at)) {
        inGuard = true;
      } else if (at instanceof Block && !(owner instanceof Local || owner instanceof Definition)) {
        return false;
      }
    }
    return false;
  }

  /** Adds the object's methods, and says whether all its ancestors are known. */
  private static boolean inherit(Creation object, Set<String> selectors, Set<Creation> seen) {
    boolean known = true;
    if (seen.add(object)) {
      object.getMethods().forEach(method -> selectors.add(Syntax.selector(method)));
      for (Identifier parent : object.getParents()) {
        known &=
            Variables.meaning(parent).flatMap(Variables::definition).orElse(null)
                    instanceof Creation other
                && inherit(other, selectors, seen);
      }
    }
    return known;
  }

  /** Binding is late, so any object of the file may be an heir that has the method. */
  @Check
  public void ownMethodExists(Send send) {
    Creation object = EcoreUtil2.getContainerOfType(send, Creation.class);

    if (object != null) {
      selectors(EcoreUtil2.getRootContainer(send))
          .ifPresent(
              known -> checkMessage(send.getMessage(), known, Syntax.name(object.getVariable())));
    }
  }

  /** The methods of an object, or of all in a file; empty if an ancestor is not known. */
  private Optional<Set<String>> selectors(EObject owner) {
    Selectors known =
        (Selectors)
            getContext().computeIfAbsent(Selectors.class, unused -> new Selectors(new HashMap<>()));
    return known.byOwner.computeIfAbsent(
        owner,
        unused -> {
          Set<String> selectors = new LinkedHashSet<>();
          Set<Creation> seen = new HashSet<>();
          List<Creation> objects =
              owner instanceof Creation one
                  ? List.of(one)
                  : EcoreUtil2.getAllContentsOfType(owner, Creation.class);
          return objects.stream().allMatch(each -> inherit(each, selectors, seen))
              ? Optional.of(selectors)
              : Optional.empty();
        });
  }

  private void checkMessage(Phrase message, Set<String> selectors, String object) {
    String selector;
    if (message instanceof Atom atom) {
      selector = Instance.selector(Syntax.atom(atom.getText()), 0);
    } else if (message instanceof Compound tuple) {
      selector = Instance.selector(Syntax.atom(tuple.getLabel()), tuple.getItems().size());
    } else {
      return;
    }
    if (!selectors.contains(selector)) {
      String known =
          selectors.isEmpty()
              ? "none"
              : selectors.stream()
                  .limit(MOST_LISTED)
                  .collect(
                      Collectors.joining(", ", "", selectors.size() > MOST_LISTED ? ", ..." : ""));
      error(
          object + " has no method " + selector + "; it has " + known,
          message,
          null,
          Codes.UNKNOWN_METHOD);
    }
  }

  @Check
  public void methodsDiffer(Creation object) {
    Set<String> selectors = new HashSet<>();
    for (Method method : object.getMethods()) {
      if (!selectors.add(Syntax.selector(method))) {
        error(
            "The method " + Syntax.selector(method) + " is defined twice",
            method,
            SyntaxPackage.Literals.METHOD__LABEL,
            Codes.DUPLICATE);
      }
    }
  }
}
