package dev.aion.dsl.xtext;

import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Diagnostics;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.ComposedChecks;
import org.eclipse.xtext.validation.EValidatorRegistrar;

/**
 * A language's validator, or one topic of those that it composes: the quick checks of the first
 * pass. They run only on whole trees. Xtext's {@code error} and {@code warning} methods, with their
 * data as hints, write to the same {@link #diagnostics} that a check may use itself.
 */
public class Checks extends AbstractDeclarativeValidator {
  /** The types of element that some check is for. */
  private final List<Class<?>> subjects = subjects(getClass());

  private static List<Class<?>> subjects(Class<?> validator) {
    ComposedChecks composed = validator.getAnnotation(ComposedChecks.class);
    return Stream.<Class<?>>concat(
            Stream.of(validator),
            composed == null ? Stream.empty() : Stream.of(composed.validators()))
        .flatMap(topic -> Stream.of(topic.getDeclaredMethods()))
        .filter(method -> method.isAnnotationPresent(Check.class))
        .<Class<?>>map(method -> method.getParameterTypes()[0])
        .distinct()
        .toList();
  }

  /** Xtext's own walk would turn a check's failure, even lack of memory, into an issue. */
  final void check(ModelFile file, Diagnostics diagnostics, Cancellation cancellation) {
    Map<Object, Object> context = new HashMap<>();
    context.put(CheckMode.KEY, CheckMode.ALL);
    context.put(Diagnostics.class, diagnostics);
    context.put(Cancellation.class, cancellation);
    EObject root = file.root(EObject.class);
    BasicDiagnostic unused = new BasicDiagnostic();
    validate(root, unused, context);
    List<Class<?>> inner =
        subjects.stream().filter(type -> type == EObject.class || !type.isInstance(root)).toList();
    for (Iterator<EObject> all = root.eAllContents(); !inner.isEmpty() && all.hasNext(); ) {
      cancellation.poll();
      EObject element = all.next();
      for (Class<?> type : inner) {
        if (type.isInstance(element)) {
          validate(element, unused, context);
          break;
        }
      }
    }
  }

  protected final Diagnostics diagnostics() {
    return (Diagnostics) getContext().get(Diagnostics.class);
  }

  /** What a long check polls. */
  protected final Cancellation cancellation() {
    return (Cancellation) getContext().get(Cancellation.class);
  }

  @Override
  public final void acceptError(
      String message,
      EObject object,
      EStructuralFeature feature,
      int index,
      String code,
      String... data) {
    diagnostics().error(Nodes.location(object, feature, index), code, message).hint(hints(data));
  }

  @Override
  public final void acceptWarning(
      String message,
      EObject object,
      EStructuralFeature feature,
      int index,
      String code,
      String... data) {
    diagnostics().warning(Nodes.location(object, feature, index), code, message).hint(hints(data));
  }

  private static String[] hints(String[] data) {
    return data == null ? new String[0] : data;
  }

  /** The front end calls the checks itself, without EMF's global registry. */
  @Override
  public final void register(EValidatorRegistrar registrar) {}

  @Override
  public final boolean isLanguageSpecific() {
    return false;
  }

  /** Xtext would swallow a null pointer, and with it the rest of the check. */
  @Override
  protected final void handleExceptionDuringValidation(Throwable failure) {
    org.eclipse.xtext.util.Exceptions.throwUncheckedException(failure);
  }
}
