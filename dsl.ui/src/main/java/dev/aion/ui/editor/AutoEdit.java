package dev.aion.ui.editor;

import dev.aion.dsl.Language;
import dev.aion.dsl.ide.Edit;
import dev.aion.dsl.ide.EditorSetup;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Typing;
import dev.aion.ui.preferences.Choices;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.link.LinkedModeModel;

/** Indents lines and closes brackets, by the language's {@link Typing}. */
public final class AutoEdit implements IAutoEditStrategy {
  private static final Map<Language, Typing> RULES = new ConcurrentHashMap<>();

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.text == null
        || command.text.length() > 2
        || LinkedModeModel.hasInstalledModel(document)) {
      return;
    }
    Session.language(document)
        .map(language -> RULES.computeIfAbsent(language, each -> EditorSetup.of(each).typing()))
        .flatMap(rules -> keystroke(rules, document.get(), command))
        .ifPresent(
            stroke -> {
              command.offset = stroke.edit().span().start();
              command.length = stroke.edit().span().length();
              command.text = stroke.edit().text();
              command.caretOffset = stroke.caret();
              command.shiftsCaret = false;
            });
  }

  private static Optional<Typing.Keystroke> keystroke(
      Typing rules, String text, DocumentCommand command) {
    boolean closing = Choices.STORE.getBoolean(Choices.CLOSE_BRACKETS);
    boolean indenting = Choices.STORE.getBoolean(Choices.INDENT);
    if (command.length > 0) {
      return closing
              && command.length == 1
              && command.text.isEmpty()
              && Typing.isEmptyPair(text, command.offset)
          ? Optional.of(
              new Typing.Keystroke(
                  new Edit(new Span(command.offset, command.offset + 2), ""), command.offset))
          : Optional.empty();
    }
    if (command.text.matches("\\R")) {
      return indenting
          ? Optional.of(rules.enter(text, command.offset, command.text))
          : Optional.empty();
    }
    return command.text.length() == 1
        ? rules.key(text, command.offset, command.text.charAt(0), closing, indenting)
        : Optional.empty();
  }
}
