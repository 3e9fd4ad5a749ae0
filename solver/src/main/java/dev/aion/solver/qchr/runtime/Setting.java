package dev.aion.solver.qchr.runtime;

import dev.aion.solver.Control;
import dev.aion.solver.qchr.model.Handler;
import java.util.List;

/**
 * What compiled rules are started with.
 *
 * @param constants the ground terms that the code refers to by number
 * @param strategySize the most moves to keep of a strategy
 * @param tableBytes the most memory that the table may take
 * @param steps where a trace is recorded, if a report is wanted
 */
public record Setting(
    Handler handler,
    List<Object> constants,
    Tally tally,
    Control control,
    int strategySize,
    long tableBytes,
    Steps steps) {}
