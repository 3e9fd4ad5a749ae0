package dev.aion.dsl.ide.server;

import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.ide.NameSearch;
import dev.aion.dsl.ide.Outline;
import dev.aion.solver.DeepStack;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * Finds declarations in all models of the workspace. It reads them only when asked, on a thread of
 * its own.
 */
final class WorkspaceSymbols {
  private static final int MOST = 500;

  private final Documents documents;
  private final ExecutorService worker = Executors.newSingleThreadExecutor(DeepStack::thread);
  private volatile List<Path> roots = List.of();

  WorkspaceSymbols(Documents documents) {
    this.documents = documents;
  }

  /** Older clients name their one root in a deprecated field. */
  @SuppressWarnings("deprecation")
  void setRoots(InitializeParams params) {
    Stream<String> uris =
        params.getWorkspaceFolders() == null
            ? Stream.ofNullable(params.getRootUri())
            : params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri);
    roots = uris.flatMap(uri -> Uris.file(uri).stream()).toList();
  }

  CompletableFuture<List<? extends WorkspaceSymbol>> find(String query) {
    return CompletableFutures.computeAsync(worker, checker -> find(query, checker));
  }

  private List<WorkspaceSymbol> find(String query, CancelChecker checker) {
    Map<String, Supplier<Optional<OpenDocument>>> models = new LinkedHashMap<>();
    for (OpenDocument open : documents.all()) {
      models.put(open.uri, () -> Optional.of(open));
    }
    for (Path file : roots.stream().flatMap(root -> Languages.modelsIn(root).stream()).toList()) {
      String uri = documents.uri(file);
      Language language = Languages.ofFile(file.toString()).orElseThrow();
      models.putIfAbsent(
          uri,
          () ->
              documents
                  .workspace
                  .text(file)
                  .map(text -> new OpenDocument(documents, uri, language, 0, text)));
    }
    List<WorkspaceSymbol> found = new ArrayList<>();
    for (Iterator<Supplier<Optional<OpenDocument>>> next = models.values().iterator();
        next.hasNext() && found.size() < MOST; ) {
      checker.checkCanceled();
      next.next()
          .get()
          .ifPresent(
              model -> {
                for (Outline.Item item : NameSearch.in(model.language, model.text, query)) {
                  found.add(
                      new WorkspaceSymbol(
                          item.label(),
                          model.convert.kind(item),
                          Either.forLeft(model.convert.location(item.focus()))));
                }
              });
    }
    return found;
  }
}
