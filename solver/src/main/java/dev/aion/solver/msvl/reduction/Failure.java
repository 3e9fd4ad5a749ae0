package dev.aion.solver.msvl.reduction;

import dev.aion.solver.Location;
import java.util.List;

/**
 * Why a program has no model: the conflict in the furthest state that the search reached.
 *
 * @param state counted from 0
 * @param reason a clause, without a full stop
 */
public record Failure(long state, String reason, List<Location> statements) {}
