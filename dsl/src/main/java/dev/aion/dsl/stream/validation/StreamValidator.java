package dev.aion.dsl.stream.validation;

import dev.aion.dsl.xtext.Checks;
import org.eclipse.xtext.validation.ComposedChecks;

/** Gathers the checks, one class for each topic. */
@ComposedChecks(validators = {NameChecks.class, RelationChecks.class, PrecedenceChecks.class})
public class StreamValidator extends Checks {}
