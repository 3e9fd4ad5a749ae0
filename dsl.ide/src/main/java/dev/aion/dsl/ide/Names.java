package dev.aion.dsl.ide;

import dev.aion.dsl.xtext.ModelFile;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.XtextResource;

/**
 * A language's names. Navigation, occurrences, renaming and semantic colours all come from these.
 */
public interface Names {
  /**
   * One occurrence of a name.
   *
   * @param symbol equal for exactly the occurrences that mean the same thing: the element that
   *     declares it, in any file, if there is one
   * @param declares whether this is where it is introduced
   */
  record Name(Span span, Object symbol, Style style, boolean declares) {}

  /** Every occurrence in the resource, in any order; no two overlap. */
  List<Name> find(XtextResource resource);

  /** Whether the files beside the declaration's can refer to it. */
  default boolean isShared(EObject declaration) {
    return false;
  }

  /** The same for any symbol. One that is no element must be equal in every file's analysis. */
  default boolean isSharedSymbol(Object symbol) {
    return symbol instanceof EObject declaration && isShared(declaration);
  }

  /** The occurrences in the files that the resource loads, if they are read as part of it. */
  default Map<ModelFile, List<Name>> findInLoaded(XtextResource resource) {
    return Map.of();
  }

  /** Whether all the text could be read, so that no occurrence is missed. */
  default boolean areComplete(XtextResource resource) {
    return !resource.getParseResult().hasSyntaxErrors();
  }
}
