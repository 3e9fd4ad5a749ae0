package dev.aion.cli;

import dev.aion.dsl.Language;
import dev.aion.dsl.Source;
import dev.aion.dsl.Toplevel;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.Workspace;
import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.RunListener;
import dev.aion.solver.Stop;
import dev.aion.solver.StoppedException;
import dev.aion.solver.Supervisor;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.jline.reader.UserInterruptException;

/** A toplevel's loop. No error and no Ctrl-C ends it. */
final class Repl implements RunListener {
  private final Console console;
  private final Language language;
  private final Toplevel toplevel;
  private final String file;
  private final Map<String, String> parameters;
  private final Map<String, String> options;
  private Prompt prompt;
  private volatile Control control = new Control(RunListener.SILENT);
  private List<Source> sources = List.of();

  /** Null while the program has errors. */
  private Toplevel.Session session;

  private boolean inLine;

  /** What is done under one control. */
  private interface Work {
    void run() throws UsageException;
  }

  Repl(
      Console console,
      Language language,
      String file,
      Map<String, String> parameters,
      Map<String, String> options) {
    this.console = console;
    this.language = language;
    toplevel = (Toplevel) language;
    this.file = file;
    this.parameters = parameters;
    this.options = options;
  }

  void run() throws IOException {
    try (Prompt opened = new Prompt(console, () -> control.stop(Stop.CANCELLED))) {
      prompt = opened;
      supervise(this::load);
      for (Optional<String> goal = read();
          goal.isPresent() && !goal.get().matches("halt\\s*\\.?");
          goal = read()) {
        String text = goal.get();
        if (session == null || sources.stream().anyMatch(Repl::hasChanged)) {
          console.out.println("% Reading " + file + " again");
          supervise(this::load);
        }
        if (session != null) {
          supervise(() -> session.ask(text, control, this::show));
        }
      }
    }
  }

  /** The next goal, which may take several lines; empty at the end of the input. */
  private Optional<String> read() throws IOException {
    String text = "";
    while (!toplevel.isWhole(text)) {
      try {
        Optional<String> line = prompt.line(text.isEmpty() ? "?- " : "|  ");
        if (line.isEmpty()) {
          console.out.println();
          return Optional.of(text).filter(rest -> !rest.isEmpty());
        }
        text = (text + "\n" + line.get()).strip();
      } catch (UserInterruptException dropped) {
        text = "";
      }
    }
    return Optional.of(text);
  }

  private static boolean hasChanged(Source source) {
    return source.file().isPresent()
        && !new Workspace().text(source.file().get()).equals(Optional.of(source.text()));
  }

  private void load() throws UsageException {
    session = null;
    Language.Prepared prepared = language.prepare(Source.read(file), parameters, control);
    sources = prepared.sources();
    control.report(prepared.diagnostics());
    if (prepared.program().isPresent()) {
      session = toplevel.open(prepared.program().get(), options);
      session.start(control);
    }
  }

  private void supervise(Work work) {
    control = new Control(this);
    try {
      Supervisor.await(
          Optional.empty(),
          control,
          () -> {
            work.run();
            return null;
          });
    } catch (StoppedException stopped) {
      endLine();
      console.out.println("% " + stopped.reason().message());
    } catch (ExecutionException failed) {
      diagnostic(
          failed.getCause() instanceof UsageException mistake
              ? mistake.diagnostic(file)
              : Supervisor.internalError(file, failed.getCause()));
    }
    endLine();
  }

  private boolean show(String text, boolean open) {
    endLine();
    console.out.print(text);
    try {
      boolean more = open && prompt.wantsMore();
      console.out.println(more ? " ;" : ".");
      return more;
    } catch (IOException closed) {
      return false;
    }
  }

  private void endLine() {
    console.out.print(inLine ? "\n" : "");
    console.out.flush();
    inLine = false;
  }

  @Override
  public void output(String text) {
    inLine = text.isEmpty() ? inLine : !text.endsWith("\n");
    console.out.print(text);
    console.out.flush();
  }

  @Override
  public void diagnostic(Diagnostic found) {
    endLine();
    console.complain(List.of(found), sources);
  }
}
