package dev.aion.dsl.spacetime.lowering;

import dev.aion.dsl.spacetime.syntax.Use;
import dev.aion.dsl.spacetime.validation.Codes;
import dev.aion.solver.spacetime.model.Access;
import dev.aion.solver.spacetime.model.Access.Growth;
import dev.aion.solver.spacetime.model.Access.Mode;
import dev.aion.solver.spacetime.model.Code;
import dev.aion.solver.spacetime.model.Memory;
import dev.aion.solver.spacetime.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** The accesses of one step, and the rules on where each kind may stand. */
final class Accesses {
  private static final Map<String, Set<String>> UPDATES =
      Map.ofEntries(
          Map.entry("LMax", Set.of("inc", "join")),
          Map.entry("LMin", Set.of("dec", "join")),
          Map.entry("ES", Set.of("join")),
          Map.entry("ConstraintStore", Set.of("join")),
          Map.entry(
              "VarStore",
              Set.of("assign", "exclude", "atMost", "greater", "improve", "propagate")));

  private final Context context;
  private final Frame frame;
  private final List<Access> all = new ArrayList<>();

  Accesses(Context context, Frame frame) {
    this.context = context;
    this.frame = frame;
  }

  List<Access> all() {
    return all;
  }

  /** What the annotation says, or else the usual. The members are the names after the variable. */
  Mode mode(Use use, Mode usual, boolean testing, Variable variable, List<String> members) {
    if (use.getMode() == null) {
      String method = use.isCall() && members.size() == 1 ? members.get(0) : "";
      if (UPDATES.getOrDefault(variable.type(), Set.of()).contains(method)) {
        String mode = Set.of("inc", "dec", "propagate").contains(method) ? "readwrite" : "write";
        frame
            .reporter()
            .warning(
                use,
                Codes.UNANNOTATED,
                "This call changes `"
                    + variable.name()
                    + "`, but counts as a read. Put `"
                    + mode
                    + "` before it",
                mode);
      }
      return usual;
    }
    Mode mode =
        use.getMode().equals("pre")
            ? Mode.PAST
            : Mode.valueOf(use.getMode().toUpperCase(Locale.ROOT));
    if (mode == Mode.PAST && variable.memory() == Memory.SINGLE_TIME) {
      frame.error(
          use, Codes.PRE, "A `single_time` variable has no past: it is new in each instant");
    } else if (mode.writes() && testing) {
      frame.error(
          use, Codes.ACCESS, "A condition only reads, so this cannot be `" + use.getMode() + "`");
    }
    return mode;
  }

  /** Returns the mark that stands for the variable. */
  String add(Variable variable, Mode mode, Growth growth, EObject element) {
    if (mode.writes()
        && context.isOutsideSpace(variable)
        && variable.memory() != Memory.WORLD_LINE) {
      frame.error(
          element,
          Codes.SPACE_WRITES,
          "A `space` body makes a child, so it can write only `world_line` variables; `"
              + variable.name()
              + "` is `"
              + variable.memory().keyword()
              + "`");
    }
    all.add(new Access(variable, mode, growth, frame.reporter().place(element)));
    return Code.mark(all.size() - 1);
  }
}
