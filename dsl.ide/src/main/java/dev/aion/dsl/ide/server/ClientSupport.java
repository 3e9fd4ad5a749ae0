package dev.aion.dsl.ide.server;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/** What the client has said that it can take. Whatever it has not said, it cannot. */
record ClientSupport(ClientCapabilities declared) {
  /** The kinds of proposal and of symbol that every client knows are the first so many. */
  private static final int ORIGINAL_KINDS = 18;

  static final ClientSupport NONE = new ClientSupport(null);

  private <T> Optional<T> document(Function<TextDocumentClientCapabilities, T> part) {
    return Optional.ofNullable(declared).map(ClientCapabilities::getTextDocument).map(part);
  }

  private <T> Optional<T> workspace(Function<WorkspaceClientCapabilities, T> part) {
    return Optional.ofNullable(declared).map(ClientCapabilities::getWorkspace).map(part);
  }

  boolean snippets() {
    return document(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem)
        .map(CompletionItemCapabilities::getSnippetSupport)
        .orElse(false);
  }

  /** A client that lists the kinds that it knows promises to cope with any other. */
  boolean knows(CompletionItemKind kind) {
    return kind.getValue() <= ORIGINAL_KINDS
        || document(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItemKind)
            .map(CompletionItemKindCapabilities::getValueSet)
            .isPresent();
  }

  boolean knows(SymbolKind kind) {
    return kind.getValue() <= ORIGINAL_KINDS
        || document(TextDocumentClientCapabilities::getDocumentSymbol)
            .map(DocumentSymbolCapabilities::getSymbolKind)
            .map(SymbolKindCapabilities::getValueSet)
            .isPresent();
  }

  boolean symbolTrees() {
    return document(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  boolean markdown() {
    return document(TextDocumentClientCapabilities::getHover)
        .map(HoverCapabilities::getContentFormat)
        .filter(formats -> formats.contains(MarkupKind.MARKDOWN))
        .isPresent();
  }

  boolean actionLiterals() {
    return document(TextDocumentClientCapabilities::getCodeAction)
        .map(CodeActionCapabilities::getCodeActionLiteralSupport)
        .isPresent();
  }

  boolean relatedPlaces() {
    return document(TextDocumentClientCapabilities::getPublishDiagnostics)
        .map(PublishDiagnosticsCapabilities::getRelatedInformation)
        .orElse(false);
  }

  boolean codeLinks() {
    return document(TextDocumentClientCapabilities::getPublishDiagnostics)
        .map(PublishDiagnosticsCapabilities::getCodeDescriptionSupport)
        .orElse(false);
  }

  boolean appliesEdits() {
    return workspace(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
  }

  boolean watchesFiles() {
    return workspace(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
        .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
        .orElse(false);
  }
}
