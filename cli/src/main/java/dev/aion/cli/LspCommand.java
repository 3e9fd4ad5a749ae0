package dev.aion.cli;

import dev.aion.dsl.ide.server.Server;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code aion lsp}. */
@Command(name = "lsp", description = "Serve an editor on standard input and output.")
final class LspCommand implements Subcommand {
  /** Many clients pass this to every server. */
  @CommandLine.Option(names = "--stdio", hidden = true)
  private boolean stdio;

  @Override
  public int execute(Console console) {
    return Server.serve(console.in, console.rawOut);
  }
}
