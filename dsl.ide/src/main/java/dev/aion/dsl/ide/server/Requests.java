package dev.aion.dsl.ide.server;

import dev.aion.dsl.Toplevel;
import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.EditorSetup;
import dev.aion.dsl.ide.Hints;
import dev.aion.dsl.ide.Navigation;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.solver.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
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
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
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

  static ServerCapabilities capabilities(ClientSupport client) {
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    if (!client.actionLiterals()) {
      capabilities.setExecuteCommandProvider(
          new ExecuteCommandOptions(List.of(Conversions.APPLY_EDIT)));
    }
    capabilities.setHoverProvider(true);
    capabilities.setDocumentFormattingProvider(true);
    capabilities.setCompletionProvider(new CompletionOptions(false, List.of(".")));
    capabilities.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", "[", ",", " ")));
    capabilities.setDefinitionProvider(true);
    capabilities.setReferencesProvider(true);
    capabilities.setDocumentHighlightProvider(true);
    capabilities.setRenameProvider(true);
    capabilities.setDocumentSymbolProvider(true);
    capabilities.setFoldingRangeProvider(true);
    capabilities.setCodeActionProvider(true);
    capabilities.setCodeLensProvider(new CodeLensOptions());
    capabilities.setWorkspaceSymbolProvider(true);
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

  /** Other documents have seen the text since it was typed. */
  @Override
  public void didSave(DidSaveTextDocumentParams params) {}

  private <T> CompletableFuture<T> at(TextDocumentPositionParams params, AtOffset<T> question) {
    return documents.ask(
        params.getTextDocument().getUri(),
        (document, cancellation) ->
            question.answer(document, document.convert.offset(params.getPosition()), cancellation));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return at(
        params,
        (document, offset, cancellation) ->
            document
                .analysis()
                .hover(offset, cancellation)
                .map(document.convert::hover)
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return at(
        params,
        (document, offset, unused) ->
            Either.forLeft(
                document.convert.items(
                    isFullStop(params, document, offset)
                        ? List.of()
                        : documents.preferences.proposals(document.analysis(), offset))));
  }

  /** A dot opens the proposals only before a member, and not at the end of a clause, say. */
  private static boolean isFullStop(CompletionParams params, OpenDocument document, int offset) {
    return params.getContext() != null
        && params.getContext().getTriggerKind() == CompletionTriggerKind.TriggerCharacter
        && !document.analysis().isMemberAt(offset);
  }

  @Override
  public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return at(
        params,
        (document, offset, cancellation) ->
            Hints.at(document.analysis(), offset, cancellation)
                .map(Conversions::help)
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return at(
        params,
        (document, offset, cancellation) ->
            Either.forLeft(
                new Navigation(document.analysis(), cancellation)
                    .declaration(offset).stream()
                        .map(place -> documents.location(document, place))
                        .toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return at(
        params,
        (document, offset, cancellation) ->
            new Navigation(document.analysis(), cancellation)
                .occurrences(offset).stream()
                    .filter(
                        place -> !place.declares() || params.getContext().isIncludeDeclaration())
                    .map(place -> documents.location(document, place))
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
                            document.convert.range(name.span()),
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
          WorkspaceEdit edit = new WorkspaceEdit(new LinkedHashMap<>());
          for (Navigation.Place place :
              new Navigation(document.analysis(), cancellation)
                  .rename(offset, params.getNewName())) {
            Location at = documents.location(document, place);
            edit.getChanges()
                .computeIfAbsent(at.getUri(), uri -> new ArrayList<>())
                .add(new TextEdit(at.getRange(), params.getNewName()));
          }
          return edit;
        });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return documents.ask(
        params.getTextDocument().getUri(),
        (document, cancellation) -> {
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          for (Analysis.Problem problem : document.analysis().problems(cancellation)) {
            if (problem.span().touches(document.convert.span(params.getRange()))) {
              problem
                  .fixes()
                  .forEach(fix -> document.convert.action(problem, fix).ifPresent(actions::add));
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
        (document, unused) -> document.convert.symbols(document.analysis().outline(), null));
  }

  /** The commands are the client's: only it can start a run, or open a new editor. */
  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return documents.ask(
        params.getTextDocument().getUri(),
        (document, unused) -> {
          List<Command> commands =
              new ArrayList<>(List.of(new Command("Run", "aion.run", List.of(document.uri))));
          document
              .language
              .forms()
              .forEach(
                  form ->
                      commands.add(
                          new Command(
                              document.language.formTitle(form),
                              "aion.show",
                              List.of(
                                  document.uri,
                                  form,
                                  document.language.formTitle(form),
                                  document.language.isOwnForm(form)))));
          if (document.language instanceof Toplevel) {
            commands.add(new Command("Toplevel", "aion.toplevel", List.of(document.uri)));
          }
          if (EditorSetup.of(document.language).hasSchedule()) {
            commands.add(new Command("Schedule", "aion.schedule", List.of(document.uri)));
          }
          return commands.stream()
              .map(command -> new CodeLens(document.convert.range(Span.at(0)), command, null))
              .toList();
        });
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
