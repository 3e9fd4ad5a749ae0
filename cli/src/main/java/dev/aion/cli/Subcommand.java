package dev.aion.cli;

/** A command whose fields picocli has filled. */
interface Subcommand {
  /** Returns the exit code. */
  int execute(Console console);
}
