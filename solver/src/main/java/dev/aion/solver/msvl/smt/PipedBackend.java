package dev.aion.solver.msvl.smt;

import dev.aion.solver.Cancellation;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** One long-lived process that speaks SMT-LIB 2. Any answer but the expected one is fatal. */
public final class PipedBackend implements Backend {
  private final List<String> command;
  private final Duration patience;
  private final Cancellation cancellation;
  private final StringBuilder unsent = new StringBuilder(SmtLib.HEADER);
  private SolverProcess process;

  /** The command's first word is looked up on the PATH, unless it is an absolute path. */
  public PipedBackend(List<String> command, Duration patience, Cancellation cancellation) {
    this.command = List.copyOf(command);
    this.patience = patience;
    this.cancellation = cancellation;
  }

  @Override
  public String name() {
    return command.get(0);
  }

  @Override
  public void push() {
    unsent.append("(push 1)\n");
  }

  @Override
  public void pop() {
    unsent.append("(pop 1)\n");
  }

  @Override
  public void declare(int unknown, boolean logical) {
    unsent.append(SmtLib.declaration(unknown, logical)).append('\n');
  }

  @Override
  public void add(Formula formula) {
    unsent.append(SmtLib.assertion(formula)).append('\n');
  }

  @Override
  public Verdict check() throws SolverException {
    String answer = ask("(check-sat)").orElse("unknown");
    return switch (answer) {
      case "sat" -> Verdict.SAT;
      case "unsat" -> Verdict.UNSAT;
      case "unknown", "timeout" -> Verdict.UNKNOWN;
      default -> throw SolverException.unexpected(answer);
    };
  }

  @Override
  public List<BigInteger> values(int unknowns) throws SolverException {
    String answer =
        ask(SmtLib.valuesOf(unknowns))
            .orElseThrow(
                () -> new SolverException("found a solution, but did not give its values in time"));
    return SmtLib.values(answer, unknowns);
  }

  private Optional<String> ask(String question) throws SolverException {
    if (process == null) {
      process = SolverProcess.start(command, patience, cancellation);
    }
    String text = unsent.append(question).append('\n').toString();
    unsent.setLength(0);
    return process.exchange(text);
  }

  @Override
  public void close() {
    if (process != null) {
      process.close();
    }
  }
}
