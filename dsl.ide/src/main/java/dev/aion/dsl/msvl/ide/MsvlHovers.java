package dev.aion.dsl.msvl.ide;

import dev.aion.dsl.ide.Hovers;
import dev.aion.dsl.msvl.lowering.Lowering;
import dev.aion.dsl.msvl.parser.Spellings;
import dev.aion.dsl.msvl.scoping.Builtin;
import dev.aion.dsl.msvl.scoping.Declarations;
import dev.aion.dsl.msvl.scoping.Modality;
import dev.aion.dsl.msvl.syntax.Call;
import dev.aion.dsl.msvl.syntax.Document;
import dev.aion.dsl.msvl.syntax.Formula;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.msvl.analysis.Extent;
import dev.aion.solver.msvl.analysis.ModelChecks;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Says what a name or operator means, and how many steps its statement takes. */
final class MsvlHovers implements Hovers {
  @Override
  public Optional<String> explain(ILeafNode token, Cancellation cancellation) {
    EObject owner = NodeModelUtils.findActualSemanticObjectFor(token);
    if (owner == null) {
      return Optional.empty();
    }
    String meaning =
        token.getText().equals(Spellings.name(owner))
            ? name(owner)
            : owner instanceof Formula
                ? inFormula(Spellings.plain(token.getText()))
                : keyword(Spellings.plain(token.getText()));
    if (meaning.isEmpty()) {
      return Optional.empty();
    }
    Optional<Extent> extent =
        Optional.ofNullable(extents(ModelFile.of(owner), cancellation).get(Nodes.location(owner)));
    return Optional.of(
        meaning + extent.map(steps -> "\n\nThis statement takes " + steps + ".").orElse(""));
  }

  /** With the parameters' defaults; none if the file has errors. */
  private static Map<Location, Extent> extents(ModelFile file, Cancellation cancellation) {
    if (file.getParseResult().hasSyntaxErrors()) {
      return Map.of();
    }
    Diagnostics ignored = new Diagnostics();
    return file.getCache()
        .get(
            Extent.class,
            file,
            () ->
                Lowering.of(file.root(Document.class), Map.of(), ignored, cancellation)
                    .map(model -> ModelChecks.run(model, ignored, cancellation))
                    .orElse(Map.of()));
  }

  private static String name(EObject named) {
    Object meaning = MsvlNames.meaning(named);
    if (meaning == null) {
      return "";
    } else if (meaning instanceof Builtin builtin) {
      return "`" + builtin.form() + "`: " + builtin.meaning();
    }
    EObject declaration = (EObject) meaning;
    String name = Spellings.name(named);
    String head = "`" + name + "`: " + MsvlNames.describe(declaration);
    if (!Declarations.of(named).isGlobal(declaration)) {
      return (head + "\n\n" + Nodes.commentBefore(declaration)).strip();
    } else if (MsvlNames.isObjective(meaning)) {
      return "`%s <== e` is an objective: of this state's solutions, it allows those where `e` is %s."
          .formatted(name, name.equals("max") ? "greatest" : "least");
    }
    boolean framed =
        MsvlNames.mentions(EcoreUtil2.getRootContainer(named)).stream()
            .anyMatch(each -> MsvlNames.meaning(each) == meaning && isInFrame(each));
    return head
        + "\n\n"
        + (framed
            ? "Where it is framed, it keeps its value until `<==` or `:=` assigns it; a constraint cannot change it."
            : "It is not framed, so it is nil in every state that neither assigns nor constrains it.");
  }

  private static boolean isInFrame(EObject mention) {
    Call call = EcoreUtil2.getContainerOfType(mention, Call.class);
    return call != null && List.of("frame", "lbf", "await").contains(Spellings.name(call));
  }

  private static String inFormula(String word) {
    return switch (word) {
      case ";" -> "`P; Q` holds if `P` holds up to some state, and `Q` from that state on.";
      case "#" ->
          "`P#` holds if the run can be cut into pieces that share their ends and each satisfy `P`.";
      case "->", "<", "<->" ->
          "`P -> Q` is implication, and `P <-> Q` equivalence. Both group to the left.";
      case "prj" ->
          "`{P1, P2} prj {Q}` holds if `P1; P2` does, and `Q` over the states where they start and end.";
      case "empty", "skip", "more" -> keyword(word);
      default ->
          Modality.named(word).map(each -> "`" + each.form() + "`: " + each.meaning).orElse("");
    };
  }

  @Override
  public String meaningOf(String word) {
    return keyword(word);
  }

  private static String keyword(String word) {
    return switch (word) {
      case "<==" -> "`x <== e` assigns in this state, and has no length of its own.";
      case ":=" -> "`x := e` computes `e` now, takes one step, and assigns in the next state.";
      case "=", "!=", "<", "<=", ">", ">=", "in" ->
          "As a statement, a comparison is a constraint, solved for what has no value yet. As a condition, it only reads. Over nil it is false.";
      case ";" -> "`P; Q` runs `Q` when `P` has ended. The last state of `P` is the first of `Q`.";
      case "and" -> "`P and Q` runs both over the same states, so their lengths must agree.";
      case "or" -> "`P or Q` tries `P`, and comes back for `Q` if that leads to no model.";
      case "||" -> "`P || Q` runs both in lock-step, and lasts as long as the longer.";
      case "</", "/>" ->
          "A property. A run judges it on the first model, and `--verify` on every model.";
      case "define" -> "`define p: b;` names a test of one state, for the formula of this block.";
      case "repeat", "until" -> "`repeat {P} until (b)` runs `P`, and again until `b` holds.";
      case "extern" -> "`extern f(...)` calls a function of this file, as `f(...)` does.";
      case "prj" ->
          "`(P1, P2) prj Q` runs `P1; P2`, and `Q` over just the states where one of them starts or ends.";
      case "empty" -> "`empty`: this state is the last of the interval.";
      case "skip" -> "`skip`: the interval has exactly one step.";
      case "more" -> "`more`: this state is not the last of the interval.";
      case "if", "else" ->
          "`if` chooses by this state's final values. A missing `else` is `empty`.";
      case "while" ->
          "`while` repeats its body for as long as the condition holds. Each round takes a step or more.";
      case "exists", "local" ->
          "`exists x: P` gives `P` a new `x` of its own, which the result does not show.";
      case "forall" -> "`forall` joins its body with `and`, once for each value of the indices.";
      case "param" -> "A parameter is an integer that a run can set, as with `-D n=5`.";
      case "/", "%" ->
          "Division is Euclidean, so a remainder is never negative: `-7 / 2` is -4, and `-7 % 2` is 1.";
      default -> Builtin.named(word).map(Builtin::meaning).orElse("");
    };
  }
}
