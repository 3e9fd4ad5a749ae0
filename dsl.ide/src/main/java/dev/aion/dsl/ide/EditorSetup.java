package dev.aion.dsl.ide;

import dev.aion.dsl.Language;
import java.util.ServiceLoader;
import org.eclipse.xtext.ISetup;

/**
 * Sets a language up for editing. Its injector binds {@link Hovers}, {@link Names}, {@link
 * Outline}, {@link Completions} and {@link QuickFixes}; each must cope with text that does not
 * parse.
 */
public interface EditorSetup extends ISetup {
  /** The {@link Language#id} of the language that it sets up. */
  String languageId();

  /** What starts a comment that runs to the end of its line. */
  String lineComment();

  /** How its lines are indented as they are typed. */
  default Typing typing() {
    return Typing.brackets(lineComment());
  }

  /** Whether its programs have {@linkplain dev.aion.dsl.Program#timetables timetables}. */
  default boolean hasSchedule() {
    return false;
  }

  /** The text of a new file: a small model that runs, without warnings. */
  String starter();

  /** Finds the language's set-up, without loading its grammar. */
  static EditorSetup of(Language language) {
    for (ISetup setup : ServiceLoader.load(ISetup.class, EditorSetup.class.getClassLoader())) {
      if (setup instanceof EditorSetup editor && editor.languageId().equals(language.id())) {
        return editor;
      }
    }
    throw new IllegalStateException("No editor services are registered for " + language.id());
  }
}
