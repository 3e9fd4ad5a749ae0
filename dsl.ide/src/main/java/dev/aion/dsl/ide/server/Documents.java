package dev.aion.dsl.ide.server;

import dev.aion.dsl.Languages;
import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Span;
import dev.aion.solver.Cancellation;
import dev.aion.solver.DeepStack;
import dev.aion.solver.Stop;
import dev.aion.solver.StoppedException;
import dev.aion.solver.Supervisor;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;

/**
 * The open documents. A URI is only ever a key and is sent back as it came, so a document needs no
 * workspace and no file. All analysis happens on one worker, in the order of the messages.
 */
final class Documents implements TextDocumentService {
  private final Map<String, OpenDocument> open = new ConcurrentHashMap<>();
  private final ExecutorService worker = Executors.newSingleThreadExecutor(DeepStack::thread);
  private volatile LanguageClient client;

  void connect(LanguageClient connected) {
    client = connected;
  }

  /** Completes once everything asked so far has been done. */
  CompletableFuture<Object> drained() {
    return CompletableFuture.supplyAsync(() -> null, worker);
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    Languages.ofFile(item.getUri())
        .or(() -> Languages.byId(item.getLanguageId()))
        .map(language -> new OpenDocument(language, item.getVersion(), item.getText()))
        .ifPresent(document -> update(item.getUri(), document));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    OpenDocument document = open.get(uri);
    if (document == null) {
      return;
    }
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      String text = change.getText();
      if (change.getRange() != null) {
        text =
            document.text.substring(0, document.lines.offset(change.getRange().getStart()))
                + text
                + document.text.substring(document.lines.offset(change.getRange().getEnd()));
      }
      document = new OpenDocument(document.language, params.getTextDocument().getVersion(), text);
    }
    update(uri, document);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    if (open.remove(uri) != null) {
      worker.execute(() -> client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
    }
  }

  /** The client's text is the only one that counts, so saving changes nothing. */
  @Override
  public void didSave(DidSaveTextDocumentParams params) {}

  private void update(String uri, OpenDocument document) {
    open.put(uri, document);
    worker.execute(() -> validate(uri, document));
  }

  private void validate(String uri, OpenDocument document) {
    Cancellation whileCurrent =
        () -> {
          if (open.get(uri) != document) {
            throw new StoppedException(Stop.CANCELLED);
          }
        };
    List<Analysis.Problem> problems;
    try {
      whileCurrent.poll();
      problems = document.analysis().problems(whileCurrent);
    } catch (StoppedException stale) {
      return;
    } catch (RuntimeException | VirtualMachineError fault) {
      problems =
          List.of(new Analysis.Problem(new Span(0, 0), Supervisor.internalError(uri, fault)));
    }
    client.publishDiagnostics(
        new PublishDiagnosticsParams(
            uri,
            problems.stream().map(problem -> diagnostic(uri, document, problem)).toList(),
            document.version));
  }

  private static org.eclipse.lsp4j.Diagnostic diagnostic(
      String uri, OpenDocument document, Analysis.Problem problem) {
    DiagnosticSeverity severity =
        switch (problem.diagnostic().severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
        };
    org.eclipse.lsp4j.Diagnostic result =
        new org.eclipse.lsp4j.Diagnostic(
            document.lines.range(problem.span()),
            problem.diagnostic().message(),
            severity,
            "aion",
            problem.diagnostic().code());
    result.setRelatedInformation(
        problem.diagnostic().related().stream()
            .map(
                other ->
                    new DiagnosticRelatedInformation(
                        new org.eclipse.lsp4j.Location(uri, Lines.range(other.location())),
                        other.message()))
            .toList());
    return result;
  }

  /** Answers from the document as it is now; the protocol's answer for no document is null. */
  private <T> CompletableFuture<T> ask(
      TextDocumentIdentifier identifier, BiFunction<OpenDocument, Cancellation, T> question) {
    OpenDocument document = open.get(identifier.getUri());
    return CompletableFutures.computeAsync(
        worker,
        checker -> document == null ? null : question.apply(document, checker::checkCanceled));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return ask(
        params.getTextDocument(),
        (document, cancellation) ->
            document
                .analysis()
                .hover(document.lines.offset(params.getPosition()), cancellation)
                .map(
                    hover ->
                        new Hover(
                            new MarkupContent(MarkupKind.MARKDOWN, hover.text()),
                            document.lines.range(hover.span())))
                .orElse(null));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return ask(
        params.getTextDocument(),
        (document, cancellation) ->
            document.analysis().format().stream()
                .map(edit -> new TextEdit(document.lines.range(edit.span()), edit.text()))
                .toList());
  }
}
