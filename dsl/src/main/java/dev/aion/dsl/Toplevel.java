package dev.aion.dsl;

import dev.aion.solver.Control;
import java.util.List;
import java.util.Map;

/** What a {@link Language} also implements if its programs take one goal after another. */
public interface Toplevel {
  /** The goals of one program, which share whatever that keeps between them. */
  interface Session {
    /** Does what the program does when it is loaded. Problems go to the control. */
    void start(Control control);

    /**
     * Runs a goal. Its output and its errors go to the control.
     *
     * @throws UsageException if the text is no goal
     */
    void ask(String goal, Control control, Answers answers) throws UsageException;
  }

  /** Hears of each solution, and of the failure to find one. */
  interface Answers {
    /**
     * Returns whether the next solution is wanted.
     *
     * @param text for people, without a line break at its end
     * @param open whether there may be another
     */
    boolean show(String text, boolean open);
  }

  /** The options of a run that a session heeds too. */
  List<Option> sessionOptions();

  /** Whether the lines that were typed so far end a goal. */
  boolean isWhole(String text);

  /** A session with a program of this language, and checked values of the options by name. */
  Session open(Program program, Map<String, String> options);
}
