package dev.aion.dsl.spacetime.lowering;

import dev.aion.dsl.spacetime.flat.Access;
import dev.aion.dsl.spacetime.flat.Access.Growth;
import dev.aion.dsl.spacetime.flat.Access.Mode;
import dev.aion.dsl.spacetime.flat.Code;
import dev.aion.dsl.spacetime.flat.Memory;
import dev.aion.dsl.spacetime.flat.Variable;
import dev.aion.dsl.spacetime.syntax.Use;
import dev.aion.dsl.spacetime.validation.Codes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** The accesses of one step, and the rules on where each kind may stand. */
final class Accesses {
  private static final Map<String, Set<String>> UPDATES =
      Map.of(
          "LMax",
          Set.of("inc", "join"),
          "LMin",
          Set.of("dec", "join"),
          "ES",
          Set.of("join"),
          "ConstraintStore",
          Set.of("join"),
          "VarStore",
          Set.of("assign", "exclude", "atMost", "greater", "improve", "propagate"));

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
      if (use.isCall()
          && members.size() == 1
          && UPDATES.getOrDefault(variable.type(), Set.of()).contains(members.get(0))) {
        String mode =
            Set.of("inc", "dec", "propagate").contains(members.get(0)) ? "readwrite" : "write";
        context.findings.add(
            Codes.UNANNOTATED,
            "This call changes `"
                + variable.name()
                + "`, but counts as a read. Put `"
                + mode
                + "` before it",
            frame.place(use),
            mode,
            List.of());
      }
      return usual;
    }
    Mode mode =
        use.getMode().equals("pre")
            ? Mode.PAST
            : Mode.valueOf(use.getMode().toUpperCase(Locale.ROOT));
    if (mode == Mode.PAST && variable.memory() == Memory.SINGLE_TIME) {
      error(Codes.PRE, "A `single_time` variable has no past: it is new in each instant", use);
    } else if (mode.writes() && testing) {
      error(Codes.ACCESS, "A condition only reads, so this cannot be `" + use.getMode() + "`", use);
    }
    return mode;
  }

  /** Returns the mark that stands for the variable. */
  String add(Variable variable, Mode mode, Growth growth, EObject element) {
    if (mode.writes()
        && context.isOutsideSpace(variable)
        && variable.memory() != Memory.WORLD_LINE) {
      error(
          Codes.SPACE_WRITES,
          "A `space` body makes a child, so it can write only `world_line` variables; `"
              + variable.name()
              + "` is `"
              + variable.memory().keyword()
              + "`",
          element);
    }
    all.add(new Access(variable, mode, growth, frame.place(element)));
    return Code.mark(all.size() - 1);
  }

  private void error(String code, String message, EObject element) {
    context.findings.add(code, message, frame.place(element));
  }
}
