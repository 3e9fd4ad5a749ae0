package dev.aion.cli;

import dev.aion.dsl.UsageException;

/** A command whose fields picocli has filled. */
interface Subcommand {
  /** Returns the exit code. */
  int execute(Console console) throws UsageException;
}
