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
          commandLine()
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

  static CommandLine commandLine() {
    CommandLine run = new CommandLine(new RunCommand());
    RunOptions.addTo(run.getCommandSpec());
    return new CommandLine(new Aion())
        .addSubcommand(run)
        .addSubcommand(new CheckCommand())
        .addSubcommand(new ShowCommand())
        .addSubcommand(new FormatCommand())
        .addSubcommand(new LanguagesCommand())
        .addSubcommand(new LspCommand())
        .addSubcommand(new ChannelCommand())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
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
