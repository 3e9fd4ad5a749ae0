package dev.aion.dsl.ide;

import dev.aion.dsl.Source;
import java.util.List;
import org.eclipse.xtext.resource.XtextResource;

/**
 * A language's names. Navigation, occurrences, renaming and semantic colours all come from these.
 */
public interface Names {
  /**
   * One occurrence of a name.
   *
   * @param symbol equal for exactly the occurrences that mean the same thing
   * @param declares whether this is where it is introduced
   */
  record Name(Span span, Object symbol, Style style, boolean declares) {}

  /** A symbol that other files can mean too. It is the same in each file's own analysis. */
  record Global(String qualifiedName) {}

  /** Every occurrence in the resource, in any order; no two overlap. */
  List<Name> find(XtextResource resource);

  /** The sources that come with the language, in which {@link Global} symbols may be declared. */
  default List<Source> libraries() {
    return List.of();
  }

  /** Whether a file sees the {@link Global} symbols of the others in its folder. */
  default boolean spansFolder() {
    return false;
  }
}
