package dev.aion.dsl.ide.server;

import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.RefusedException;
import dev.aion.dsl.ide.Style;
import dev.aion.solver.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;

/** The protocol's messages about documents, each passed on to an {@link Analysis}. */
final class Requests implements TextDocumentService {
  private interface AtOffset<T> {
    T answer(OpenDocument document, int offset, Cancellation cancellation);
  }

  private final Documents documents;

  Requests(Documents documents) {
    this.documents = documents;
  }

  static ServerCapabilities capabilities() {
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    capabilities.setHoverProvider(true);
    capabilities.setDocumentFormattingProvider(true);
    capabilities.setCompletionProvider(new CompletionOptions());
    capabilities.setDefinitionProvider(true);
    capabilities.setReferencesProvider(true);
    capabilities.setDocumentHighlightProvider(true);
    capabilities.setRenameProvider(true);
    capabilities.setDocumentSymbolProvider(true);
    capabilities.setFoldingRangeProvider(true);
    capabilities.setCodeActionProvider(true);
    List<String> types =
        Arrays.stream(Style.values()).map(style -> Conversions.Kinds.of(style).token()).toList();
    capabilities.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(
            new SemanticTokensLegend(types, List.of()), true));
    return capabilities;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    documents.open(params.getTextDocument());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    documents.change(
        params.getTextDocument().getUri(),
        params.getTextDocument().getVersion(),
        params.getContentChanges());
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    documents.close(params.getTextDocument().getUri());
  }

  /** The client's text is the only one that counts, so saving changes nothing. */
  @Override
  public void didSave(DidSaveTextDocumentParams params) {}

  private <T> CompletableFuture<T> at(TextDocumentPositionParams params, AtOffset<T> question) {
    return documents.ask(
        params.getTextDocument().getUri(),
        (document, cancellation) ->
            question.answer(document, document.lines.offset(params.getPosition()), cancellation));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return at(
        params,
        (document, offset, cancellation) ->
            document
                .analysis()
                .hover(offset, cancellation)
                .map(
                    hover ->
                        new Hover(
                            new MarkupContent(MarkupKind.MARKDOWN, hover.text()),
                            document.lines.range(hover.span())))
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return at(
        params,
        (document, offset, unused) ->
            Either.forLeft(document.convert.items(document.analysis().proposals(offset))));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return at(
        params,
        (document, offset, unused) ->
            Either.forLeft(
                document.analysis().occurrences().declaration(offset).stream()
                    .map(document.convert::location)
                    .toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return at(
        params,
        (document, offset, unused) ->
            document.analysis().occurrences().like(offset).stream()
                .filter(name -> !name.declares() || params.getContext().isIncludeDeclaration())
                .map(name -> document.convert.location(name.span()))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return at(
        params,
        (document, offset, unused) ->
            document.analysis().occurrences().like(offset).stream()
                .map(
                    name ->
                        new DocumentHighlight(
                            document.lines.range(name.span()),
                            name.declares()
                                ? DocumentHighlightKind.Write
                                : DocumentHighlightKind.Read))
                .toList());
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return at(
        params,
        (document, offset, cancellation) -> {
          try {
            return document.convert.edits(
                document.analysis().rename(offset, params.getNewName(), cancellation));
          } catch (RefusedException refused) {
            throw new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, refused.getMessage(), null));
          }
        });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return documents.ask(
        params.getTextDocument().getUri(),
        (document, cancellation) -> {
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          for (Analysis.Problem problem : document.analysis().problems(cancellation)) {
            if (problem.span().touches(document.lines.span(params.getRange()))) {
              problem
                  .fixes()
                  .forEach(
                      fix -> actions.add(Either.forRight(document.convert.action(problem, fix))));
            }
          }
          return actions;
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return documents.ask(
        params.getTextDocument().getUri(),
        (document, unused) ->
            document.analysis().outline().stream()
                .map(
                    item ->
                        Either.<SymbolInformation, DocumentSymbol>forRight(
                            document.convert.symbol(item)))
                .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return documents.ask(
        params.getTextDocument().getUri(),
        (document, unused) ->
            document.analysis().folds().stream().map(document.convert::fold).toList());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return documents.ask(
        params.getTextDocument().getUri(),
        (document, unused) -> document.convert.tokens(document.analysis().tokens()));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return documents.ask(
        params.getTextDocument().getUri(),
        (document, unused) ->
            document.analysis().format().stream().map(document.convert::edit).toList());
  }
}
