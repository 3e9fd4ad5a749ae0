package dev.aion.cli;

import dev.aion.dsl.UsageException;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Outcome;
import dev.aion.solver.Supervisor;
import dev.aion.solver.report.JsonReport;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Reads the command line, and sees to it that even a failure is reported in the format asked for.
 */
@Command(
    name = "aion",
    description = "A workbench for constraint problems over time, games and search.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    versionProvider = Aion.Version.class,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:answered, with or without a solution; or no errors",
      "1:errors in the model",
      "2:wrong usage, or a file that cannot be used",
      "3:stopped by a limit, or cancelled"
    })
final class Aion {
  private static final List<String> COMMANDS =
      List.of("run", "repl", "check", "show", "format", "languages", "lsp", "channel");

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Aion.class.getPackage().getImplementationVersion();
      return new String[] {"aion " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }

  private Aion() {}

  /** Returns the exit code. It never throws. */
  static int execute(List<String> arguments, Console console) {
    try {
      CommandLine.ParseResult parsed =
          commandLine(arguments.isEmpty() ? "" : arguments.get(0))
              .setOut(console.out)
              .setErr(console.err)
              .parseArgs(arguments.toArray(String[]::new));
      if (CommandLine.printHelpIfRequested(parsed)) {
        return ExitCode.OK;
      }
      if (!parsed.hasSubcommand()) {
        parsed.commandSpec().commandLine().usage(console.err);
        return ExitCode.USAGE;
      }
      return ((Subcommand) parsed.subcommand().commandSpec().userObject()).execute(console);
    } catch (ParameterException mistake) {
      String help = mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help";
      int code = fail(new UsageException(mistake.getMessage()).diagnostic(""), arguments, console);
      UnmatchedArgumentException.printSuggestions(mistake, console.err);
      console.err.println("Try '" + help + "'.");
      return code;

    } catch (RuntimeException | Error fault) {
      return fail(Supervisor.internalError("aion", fault), arguments, console);
    } finally {
      console.out.flush();
      console.err.flush();
    }
  }

  /** Describing a command takes time, so if the word is one's name, only that one is known. */
  static CommandLine commandLine(String word) {
    CommandLine aion = new CommandLine(new Aion());
    for (String name : COMMANDS.contains(word) ? List.of(word) : COMMANDS) {
      CommandLine command = new CommandLine(command(name));
      if (name.equals("run")) {
        RunOptions.addTo(command.getCommandSpec());
      }
      if (name.equals("repl")) {
        ReplCommand.addOptionsTo(command.getCommandSpec());
      }
      aion.addSubcommand(command);
    }
    return aion.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static Subcommand command(String name) {
    return switch (name) {
      case "run" -> new RunCommand();
      case "repl" -> new ReplCommand();
      case "check" -> new CheckCommand();
      case "show" -> new ShowCommand();
      case "format" -> new FormatCommand();
      case "languages" -> new LanguagesCommand();
      case "lsp" -> new LspCommand();
      case "channel" -> new ChannelCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static int fail(Diagnostic cause, List<String> arguments, Console console) {
    String line = " " + String.join(" ", arguments).toLowerCase(Locale.ROOT) + " ";
    if (Pattern.compile(" --format[ =](json|events) ").matcher(line).find()) {
      console.out.println(
          line.startsWith(" check ")
              ? JsonReport.of(List.of(cause))
              : JsonReport.of(Outcome.failure(null, cause)));
    }
    return console.complain(List.of(cause), List.of());
  }
}
