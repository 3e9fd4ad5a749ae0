package dev.aion.dsl.msvl.ide;

import dev.aion.dsl.ide.Edit;
import dev.aion.dsl.ide.QuickFixes;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.msvl.parser.Spellings;
import dev.aion.dsl.msvl.scoping.Declarations;
import dev.aion.dsl.msvl.syntax.Assignment;
import dev.aion.dsl.msvl.syntax.Block;
import dev.aion.dsl.msvl.syntax.Braces;
import dev.aion.dsl.msvl.syntax.Call;
import dev.aion.dsl.msvl.syntax.Conjunction;
import dev.aion.dsl.msvl.syntax.Declaration;
import dev.aion.dsl.msvl.syntax.Disjunction;
import dev.aion.dsl.msvl.syntax.Document;
import dev.aion.dsl.msvl.syntax.Exists;
import dev.aion.dsl.msvl.syntax.Function;
import dev.aion.dsl.msvl.syntax.Loop;
import dev.aion.dsl.msvl.syntax.Membership;
import dev.aion.dsl.msvl.syntax.Modal;
import dev.aion.dsl.msvl.syntax.Parallel;
import dev.aion.dsl.msvl.syntax.Phrase;
import dev.aion.dsl.msvl.syntax.Prefix;
import dev.aion.dsl.msvl.syntax.Reference;
import dev.aion.dsl.msvl.syntax.Relation;
import dev.aion.dsl.msvl.syntax.SyntaxPackage;
import dev.aion.dsl.msvl.validation.Codes;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.checking.Finding;
import dev.aion.solver.msvl.analysis.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Repairs for the mistakes that people new to temporal logic make most. */
final class MsvlFixes implements QuickFixes {
  @Override
  public List<Fix> of(Finding finding, ModelFile resource) {
    if (resource.getParseResult().hasSyntaxErrors()) {
      return List.of();
    }
    EObject place = resource.elementAt(finding.location(), EObject.class).orElseThrow();
    String name = finding.hintAt(0);
    return switch (finding.code()) {
      case Warnings.FRAMED_CONSTRAINT -> solveAndAssign(place, name);
      case Warnings.NO_VALUE -> name.isEmpty() ? List.of() : frame(place, name);
      case Warnings.INSTANT_LOOP ->
          place instanceof Loop loop ? List.of(addStep(loop.getBody())) : List.of();
      case Warnings.MISSING_ELSE ->
          List.of(
              new Fix(
                  "Add an else that fits any length",
                  Span.at(Span.of(place).end()),
                  " else { true }"));
      case Warnings.CIRCULAR ->
          place instanceof Assignment
              ? List.of(
                  new Fix(
                      "Assign in the next state",
                      Span.of(
                          NodeModelUtils.findNodesForFeature(
                                  place, SyntaxPackage.Literals.ASSIGNMENT__OPERATOR)
                              .get(0)),
                      ":="))
              : List.of();
      case Codes.UNKNOWN_NAME ->
          name.isEmpty()
              ? List.of()
              : List.of(
                  new Fix(
                      "Change to " + name,
                      place instanceof Modal modal
                          ? MsvlNames.operator(modal)
                          : MsvlNames.span(place),
                      name));
      case Codes.UNKNOWN_FUNCTION, Codes.NOT_A_STATEMENT ->
          name.isEmpty() || Spellings.name(place).isEmpty()
              ? List.of()
              : List.of(new Fix("Change to " + name, MsvlNames.span(place), name));
      default -> List.of();
    };
  }

  private static Fix addStep(Phrase body) {
    if (body instanceof Braces braces && !braces.getBody().getSteps().isEmpty()) {
      List<Phrase> steps = braces.getBody().getSteps();
      return new Fix(
          "End each round with skip",
          Span.at(Span.of(steps.get(steps.size() - 1)).end()),
          "; skip");
    }
    return new Fix("End each round with skip", around(Span.of(body), "{ ", "; skip }"));
  }

  private static List<Edit> around(Span span, String before, String after) {
    return List.of(new Edit(Span.at(span.start()), before), new Edit(Span.at(span.end()), after));
  }

  /** Joins the outermost frame around the read, or else frames the variable's whole scope. */
  private static List<Fix> frame(EObject read, String name) {
    EObject root = EcoreUtil2.getRootContainer(read);
    Declarations file = Declarations.of(read);
    EObject variable = file.find(name, read);
    EObject scope = file.isGlobal(variable) ? root : variable.eContainer();
    scope =
        scope instanceof Declaration ? EcoreUtil2.getContainerOfType(scope, Function.class) : scope;
    EObject body =
        scope instanceof Exists exists
            ? exists.getBody()
            : scope instanceof Function function ? function.getBody() : ((Document) root).getBody();
    EObject inner = body instanceof Braces braces ? braces.getBody() : body;
    List<? extends EObject> steps =
        inner instanceof Block block ? block.getSteps() : List.of(inner);
    if (!EcoreUtil2.isAncestor(steps, read)) {
      return List.of();
    }
    if (steps.size() == 1
        && steps.get(0) instanceof Conjunction all
        && all.getOperands().get(0) instanceof Call first
        && Spellings.name(first).equals("frame")) {
      return List.of(new Fix("Frame " + name, Span.at(Span.of(first).end() - 1), ", " + name));
    }
    Span span = new Span(Span.of(steps.get(0)).start(), Span.of(steps.get(steps.size() - 1)).end());
    boolean bare = inner instanceof Block;
    return List.of(
        new Fix(
            "Frame " + name,
            around(span, (bare ? "" : "(") + "frame(" + name + ") and (", bare ? ")" : "))")));
  }

  /**
   * The constraints beside this one move to a new variable, which is assigned to the framed one.
   */
  private static List<Fix> solveAndAssign(EObject constraint, String name) {
    List<? extends EObject> beside =
        constraint.eContainer() instanceof Conjunction all
            ? all.getOperands()
            : List.of(constraint);
    int ahead =
        references(constraint, name).mapToInt(each -> ahead(each, constraint)).max().orElse(0);
    List<Reference> moved =
        beside.stream()
            .filter(MsvlFixes::isConstraint)
            .flatMap(
                each -> references(each, name).filter(reference -> ahead(reference, each) == ahead))
            .toList();
    if (ahead < 0
        || moved.isEmpty()
        || moved.stream().anyMatch(each -> !each.getIndices().isEmpty())) {
      return List.of();
    }
    Set<String> taken =
        MsvlNames.mentions(EcoreUtil2.getRootContainer(constraint)).stream()
            .map(Spellings::name)
            .collect(Collectors.toSet());
    String fresh =
        Stream.iterate(name + "New", each -> each + "_")
            .filter(each -> !taken.contains(each))
            .findFirst()
            .orElseThrow();
    EObject outer = constraint.eContainer();
    boolean loose =
        outer instanceof Block
            || outer instanceof Conjunction
            || outer instanceof Disjunction
            || outer instanceof Parallel;
    String assignment = "next(".repeat(ahead) + name + " <== " + fresh + ")".repeat(ahead);
    List<Edit> edits =
        new ArrayList<>(
            around(
                Span.of(constraint), (loose ? "" : "(") + assignment + " and ", loose ? "" : ")"));
    moved.forEach(reference -> edits.add(new Edit(Span.of(reference), fresh)));
    edits.removeIf(edit -> edit.text().isEmpty());
    return List.of(new Fix("Solve for " + fresh + ", and assign it to " + name, edits));
  }

  private static boolean isConstraint(EObject phrase) {
    return phrase instanceof Relation
        || phrase instanceof Membership
        || phrase instanceof Reference
        || phrase instanceof Prefix prefix && Spellings.plain(prefix.getOperator()).equals("!")
        || phrase instanceof Call call
            && List.of("allequal", "alldiffer", "any").contains(Spellings.name(call));
  }

  private static Stream<Reference> references(EObject phrase, String name) {
    return EcoreUtil2.eAllOfType(phrase, Reference.class).stream()
        .filter(each -> Spellings.name(each).equals(name));
  }

  /** How many states after the constraint's own the reference is read. */
  private static int ahead(EObject reference, EObject constraint) {
    int ahead = 0;
    for (EObject outer = reference; outer != constraint.eContainer(); outer = outer.eContainer()) {
      String word =
          outer instanceof Call call
              ? Spellings.name(call)
              : outer instanceof Prefix prefix ? Spellings.plain(prefix.getOperator()) : "";
      ahead += word.equals("next") ? 1 : word.equals("prev") ? -1 : 0;
    }
    return ahead;
  }
}
