package dev.aion.dsl.xtext;

import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Diagnostics;
import java.util.Map;

/**
 * What a {@link ModelCompiler} is asked to do.
 *
 * @param parameters values that replace defaults; the model declares each of these names
 * @param draft whether only the diagnostics are wanted, so that nothing is worth keeping for a run
 * @param diagnostics has the findings of the first pass already
 */
public record Compilation(
    ModelFile entry,
    Map<String, String> parameters,
    boolean draft,
    Diagnostics diagnostics,
    Cancellation cancellation) {}
