package dev.aion.dsl.ide;

import org.eclipse.xtext.ISetup;

/** Sets a language up for editing. The Xtext generator lists implementations as services. */
public interface EditorSetup extends ISetup {
  /** The {@link Language#id} of the language that it sets up. */
  String languageId();
}
