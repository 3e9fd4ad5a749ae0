package dev.aion.dsl.ide.server;

import dev.aion.dsl.Languages;
import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Edit;
import dev.aion.dsl.ide.Navigation;
import dev.aion.dsl.ide.RefusedException;
import dev.aion.solver.Cancellation;
import dev.aion.solver.DeepStack;
import dev.aion.solver.Stop;
import dev.aion.solver.StoppedException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;

/**
 * The open documents. A URI is only ever a key and is sent back as it came, so a document needs no
 * workspace and no file. All analysis happens on one worker, in the order of the messages.
 */
final class Documents {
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

  void open(TextDocumentItem item) {
    Languages.ofFile(item.getUri())
        .or(() -> Languages.byId(item.getLanguageId()))
        .map(
            language ->
                new OpenDocument(item.getUri(), language, item.getVersion(), item.getText()))
        .ifPresent(this::update);
  }

  void change(String uri, int version, List<TextDocumentContentChangeEvent> changes) {
    OpenDocument document = open.get(uri);
    if (document == null) {
      return;
    }
    for (TextDocumentContentChangeEvent change : changes) {
      String text = change.getText();
      if (change.getRange() != null) {
        text =
            Edit.apply(
                document.text, List.of(new Edit(document.lines.span(change.getRange()), text)));
      }
      document = new OpenDocument(uri, document.language, version, text);
    }
    update(document);
  }

  void close(String uri) {
    if (open.remove(uri) != null) {
      worker.execute(() -> client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
    }
  }

  /** Checks anew the documents that can see other files. */
  void revalidate() {
    for (OpenDocument document : open.values()) {
      worker.execute(
          () -> {
            OpenDocument fresh =
                new OpenDocument(document.uri, document.language, document.version, document.text);
            if (document.analysis().seesNeighbours()
                && open.replace(document.uri, document, fresh)) {
              validate(fresh);
            }
          });
    }
  }

  Collection<OpenDocument> all() {
    return List.copyOf(open.values());
  }

  private void update(OpenDocument document) {
    open.put(document.uri, document);
    worker.execute(() -> validate(document));
  }

  private void validate(OpenDocument document) {
    Cancellation whileCurrent =
        () -> {
          if (open.get(document.uri) != document) {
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
      problems = List.of(Analysis.Problem.of(fault));
    }
    client.publishDiagnostics(
        new PublishDiagnosticsParams(
            document.uri,
            problems.stream().map(document.convert::diagnostic).toList(),
            document.version));
  }

  /** Navigation from a document, which sees the other open ones as the client has them. */
  Navigation navigation(OpenDocument document, Cancellation cancellation) {
    return new Navigation(
        document.analysis(), file -> opened(file).map(other -> other.text), cancellation);
  }

  private Optional<OpenDocument> opened(Path file) {
    return open.values().stream()
        .filter(each -> Uris.file(each.uri).equals(Optional.of(file)))
        .findFirst();
  }

  /** The client's own URI for a file that it has open, so that it knows the file again. */
  String uri(Path file) {
    return opened(file).map(document -> document.uri).orElse(file.toUri().toString());
  }

  org.eclipse.lsp4j.Location location(OpenDocument from, Navigation.Place place) {
    return place
        .file()
        .map(file -> new Conversions(uri(file), new Lines(place.text())))
        .orElse(from.convert)
        .location(place.span());
  }

  /** Answers from the document as it is now; the protocol's answer for no document is null. */
  <T> CompletableFuture<T> ask(String uri, BiFunction<OpenDocument, Cancellation, T> question) {
    OpenDocument document = open.get(uri);
    return CompletableFutures.computeAsync(
        worker,
        checker -> {
          checker.checkCanceled();
          try {
            return document == null ? null : question.apply(document, checker::checkCanceled);
          } catch (RefusedException refused) {
            throw new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, refused.getMessage(), null));
          }
        });
  }
}
