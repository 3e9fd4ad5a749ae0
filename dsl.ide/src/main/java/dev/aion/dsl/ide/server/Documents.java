package dev.aion.dsl.ide.server;

import dev.aion.dsl.Languages;
import dev.aion.dsl.Lines;
import dev.aion.dsl.Workspace;
import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Edit;
import dev.aion.dsl.ide.Navigation;
import dev.aion.dsl.ide.Preferences;
import dev.aion.dsl.ide.RefusedException;
import dev.aion.dsl.xtext.PlainSyntaxErrors;
import dev.aion.solver.Cancellation;
import dev.aion.solver.DeepStack;
import dev.aion.solver.Stop;
import dev.aion.solver.StoppedException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Function;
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
  final Workspace workspace = new Workspace(file -> opened(file).map(document -> document.text));

  /** What the first pass last found in each document, without the places. For the worker only. */
  private final Map<String, List<String>> firstFindings = new HashMap<>();

  private volatile LanguageClient client;
  private volatile ClientSupport support = ClientSupport.NONE;

  volatile Preferences preferences = Preferences.DEFAULTS;

  void connect(LanguageClient connected, ClientSupport supported) {
    client = connected;
    support = supported;
  }

  Conversions conversions(String uri, String text) {
    return new Conversions(uri, new Lines(text), support, this::uri);
  }

  /** Completes once everything asked so far has been done. */
  CompletableFuture<Object> drained() {
    return CompletableFuture.supplyAsync(() -> null, worker);
  }

  void open(TextDocumentItem item) {
    Languages.ofFile(item.getUri())
        .or(() -> Languages.byId(String.valueOf(item.getLanguageId()).replaceFirst("^aion\\.", "")))
        .map(
            language ->
                new OpenDocument(this, item.getUri(), language, item.getVersion(), item.getText()))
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
                document.text, List.of(new Edit(document.convert.span(change.getRange()), text)));
      }
      document = document.with(version, text);
    }
    update(document);
  }

  void close(String uri) {
    OpenDocument closed = open.remove(uri);
    if (closed != null) {
      worker.execute(
          () -> {
            firstFindings.remove(uri);
            client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
          });
      closed.file.ifPresent(this::changed);
    }
  }

  /** Checks anew the documents that use the file, which has changed in its buffer or on disk. */
  void changed(Path file) {
    worker.execute(
        () -> {
          for (OpenDocument document : open.values()) {
            if (document.dependsOn(file)) {
              OpenDocument fresh = document.with(document.version, document.text);
              if (open.replace(document.uri, document, fresh)) {
                validate(fresh);
              }
            }
          }
        });
  }

  void prefer(Preferences wanted) {
    if (!wanted.equals(preferences)) {
      preferences = wanted;
      worker.execute(() -> open.values().forEach(this::validate));
    }
  }

  Collection<OpenDocument> all() {
    return List.copyOf(open.values());
  }

  private void update(OpenDocument document) {
    open.put(document.uri, document);
    worker.execute(
        () -> {
          validate(document);
          // A newer version will tell the others itself.
          document.file.filter(file -> open.get(document.uri) == document).ifPresent(this::changed);
        });
  }

  /**
   * The first pass is published only if it has news, since that hides the second pass's findings
   * until they are known again.
   */
  private void validate(OpenDocument document) {
    Cancellation whileCurrent =
        () -> {
          if (open.get(document.uri) != document) {
            throw new StoppedException(Stop.CANCELLED);
          }
        };
    try {
      whileCurrent.poll();
      List<Analysis.Problem> first = document.analysis().firstProblems(whileCurrent);
      List<String> gist = Analysis.Problem.gist(first);
      boolean news =
          !gist.equals(
              Objects.requireNonNullElse(firstFindings.put(document.uri, gist), List.of()));
      if (news) {
        publish(document, first);
      }
      List<Analysis.Problem> all = document.analysis().problems(whileCurrent);
      if (!news || !all.equals(first)) {
        publish(document, all);
      }
    } catch (StoppedException stale) {
      // The newer version is validated next.
    } catch (RuntimeException | VirtualMachineError fault) {
      send(document, List.of(Analysis.Problem.of(fault)));
    }
  }

  /**
   * A revision from version control, say, has no folder here in which to find what it refers to.
   */
  private void publish(OpenDocument document, List<Analysis.Problem> problems) {
    boolean uprooted =
        document.file.isEmpty()
            && !document.uri.startsWith("untitled:")
            && !document.analysis().dependencies().isEmpty();
    send(
        document,
        problems.stream()
            .filter(each -> !uprooted || each.diagnostic().code().equals(PlainSyntaxErrors.CODE))
            .toList());
  }

  private void send(OpenDocument document, List<Analysis.Problem> problems) {
    client.publishDiagnostics(
        new PublishDiagnosticsParams(
            document.uri,
            preferences.rate(problems).stream().map(document.convert::diagnostic).toList(),
            document.version));
  }

  private Optional<OpenDocument> opened(Path file) {
    return open.values().stream().filter(each -> each.file.equals(Optional.of(file))).findFirst();
  }

  /** The client's own URI for a file that it has open, so that it knows the file again. */
  String uri(Path file) {
    return opened(file).map(document -> document.uri).orElse(file.toUri().toString());
  }

  org.eclipse.lsp4j.Location location(OpenDocument from, Navigation.Place place) {
    return place
        .file()
        .map(file -> conversions(uri(file), place.text()))
        .orElse(from.convert)
        .location(place.span());
  }

  /** Answers from the document as it is now; the protocol's answer for no document is null. */
  <T> CompletableFuture<T> ask(String uri, BiFunction<OpenDocument, Cancellation, T> question) {
    OpenDocument document = open.get(uri);
    return ask(cancellation -> document == null ? null : question.apply(document, cancellation));
  }

  <T> CompletableFuture<T> ask(Function<Cancellation, T> question) {
    return CompletableFutures.computeAsync(
        worker,
        checker -> {
          checker.checkCanceled();
          try {
            return question.apply(checker::checkCanceled);
          } catch (RefusedException refused) {
            throw new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, refused.getMessage(), null));
          }
        });
  }
}
