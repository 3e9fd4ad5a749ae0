package dev.aion.dsl.xtext;

import dev.aion.dsl.Language;
import dev.aion.dsl.Program;
import dev.aion.dsl.UsageException;
import dev.aion.solver.Cancellation;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A language's second pass: from a file that parses to the solver's model, with the checks that
 * need that model. It is a function of its arguments, and leaves nothing on the syntax tree.
 */
public interface ModelCompiler {
  /** The parameters that the file declares. */
  List<Language.ModelParameter> parameters(ModelFile entry, Cancellation cancellation);

  /**
   * Adds its findings to the diagnostics. The result is asked for only if none of those is an
   * error.
   *
   * @throws UsageException if a parameter's value does not fit it
   */
  Supplier<Program> compile(Compilation compilation) throws UsageException;

  /**
   * The codes that may be reported beside a syntax error. Such a finding must be true of the text
   * that it marks whatever other lines say, unless those lines have one of its words in them.
   */
  Set<String> localCodes();

  /**
   * More such codes, whose findings also depend on the phrase around the text and on the whole of
   * the declarations that it names. They are reported only if the damage touches neither.
   */
  default Set<String> phraseCodes() {
    return Set.of();
  }

  /**
   * Whether a line may declare names that it does not spell, so that nothing is safe without it.
   */
  default boolean isWildcard(String line) {
    return false;
  }
}
