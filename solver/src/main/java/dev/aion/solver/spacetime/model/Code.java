package dev.aion.solver.spacetime.model;

import java.util.List;
import java.util.function.Function;

/**
 * Java whose accesses happen at once.
 *
 * @param java has a {@link #mark} for each access, since fields are only chosen by the scheduler
 * @param quoted how a message about one of its accesses refers to it
 */
public record Code(String java, List<Access> accesses, Place place, String quoted) {
  public Code {
    accesses = List.copyOf(accesses);
  }

  /** The mark that stands for the access with this index. */
  public static String mark(int index) {
    return "«" + index + "«";
  }

  /** The Java, with each access written out. */
  public String with(Function<Access, String> field) {
    String[] pieces = java.split("«");
    for (int at = 1; at < pieces.length; at += 2) {
      pieces[at] = field.apply(accesses.get(Integer.parseInt(pieces[at])));
    }
    return String.join("", pieces);
  }
}
