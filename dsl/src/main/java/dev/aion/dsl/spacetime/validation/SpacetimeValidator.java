package dev.aion.dsl.spacetime.validation;

import dev.aion.dsl.xtext.Checks;
import org.eclipse.xtext.validation.ComposedChecks;

/** Gathers the checks. What depends on where a process is run is checked as it is inlined. */
@ComposedChecks(validators = {NameChecks.class, ClassChecks.class})
public class SpacetimeValidator extends Checks {}
