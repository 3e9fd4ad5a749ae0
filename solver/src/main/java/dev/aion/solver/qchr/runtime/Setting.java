package dev.aion.solver.qchr.runtime;

import dev.aion.solver.Control;
import dev.aion.solver.qchr.model.Handler;
import java.util.List;
import java.util.function.Function;

/**
 * What compiled rules are started with.
 *
 * @param constants the ground terms that the code refers to by number
 * @param strategySize the most moves to keep of a strategy
 * @param tableBytes the most memory that the table may take
 * @param steps where a trace is recorded, if a report is wanted
 * @param procedures what compiled rules call by linked name and arity
 */
public record Setting(
    Handler handler,
    List<Object> constants,
    Tally tally,
    Control control,
    int strategySize,
    long tableBytes,
    Steps steps,
    Function<String, Procedure> procedures) {}
