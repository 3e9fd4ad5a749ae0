package dev.aion.dsl.spacetime.scoping;

import dev.aion.dsl.UsageException;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.syntax.Path;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;

/** Which of a file's processes a run can start with. */
public record Entries(List<Process> all, List<Process> roots) {
  /** The roots are the processes that nothing in the file runs or passes on. */
  public static Entries of(Document document) {
    Set<Symbol> used = new HashSet<>();
    for (Path path : EcoreUtil2.getAllContentsOfType(document, Path.class)) {
      Links.target(path).ifPresent(used::add);
    }
    List<Process> all = EcoreUtil2.getAllContentsOfType(document, Process.class);
    return new Entries(all, all.stream().filter(each -> !used.contains(each)).toList());
  }

  /** Whether it needs nothing from a caller. */
  public static boolean isRunnable(Process process) {
    return process.getFormals().isEmpty() && Members.isBuiltWith(Members.owner(process), 0);
  }

  /** The public roots that need nothing from a caller. */
  public List<Process> candidates() {
    return roots.stream().filter(Members::isPublic).filter(Entries::isRunnable).toList();
  }

  /** The named process, or else the only candidate. */
  public Process choose(Optional<String> name) throws UsageException {
    List<Process> runnable = all.stream().filter(Entries::isRunnable).toList();
    List<Process> matching =
        name.isEmpty()
            ? candidates()
            : runnable.stream()
                .filter(each -> Members.qualifiedName(each).equals(name.get()))
                .toList();
    if (matching.size() == 1) {
      return matching.get(0);
    }
    if (runnable.isEmpty()) {
      throw new UsageException(
          "The file has nothing to run: that takes a process without parameters, in a class that is built without arguments");
    }
    String choices =
        (matching.isEmpty() ? runnable : matching)
            .stream().map(Members::qualifiedName).collect(Collectors.joining(", "));
    throw new UsageException(
        name.map(given -> "There is no process '" + given + "' that can run on its own. ")
                .orElse("")
            + "Choose one with --process: "
            + choices);
  }
}
