package dev.aion.dsl.oz.validation;

import dev.aion.dsl.xtext.Checks;
import org.eclipse.xtext.validation.ComposedChecks;

/** Gathers the checks, one class for each topic. */
@ComposedChecks(
    validators = {NameChecks.class, PositionChecks.class, CallChecks.class, ClauseChecks.class})
public class OzValidator extends Checks {}
