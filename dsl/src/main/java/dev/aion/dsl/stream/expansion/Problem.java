package dev.aion.dsl.stream.expansion;

import dev.aion.solver.Diagnostic;
import org.eclipse.emf.ecore.EObject;

/** Something wrong that expansion found at a model element. */
public record Problem(EObject place, Diagnostic.Severity severity, String code, String message) {}
