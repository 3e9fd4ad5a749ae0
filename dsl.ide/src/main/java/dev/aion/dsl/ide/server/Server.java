package dev.aion.dsl.ide.server;

import dev.aion.solver.DeepStack;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server. It reads no file and loads no language until a document is opened. */
public final class Server implements LanguageServer, WorkspaceService {
  private final Documents documents = new Documents();
  private final Requests requests = new Requests(documents);
  private final WorkspaceSymbols symbols = new WorkspaceSymbols(documents);
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private volatile boolean shutDown;

  private Server() {}

  /** Serves until the client says to exit or goes away, and returns the protocol's exit code. */
  public static int serve(InputStream in, OutputStream out) {
    Server server = new Server();
    ExecutorService reader = Executors.newCachedThreadPool(DeepStack::thread);
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, reader, consumer -> consumer);
    server.documents.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    reader.submit(
        () -> {
          try {
            return listening.get();
          } finally {
            server.exit();
          }
        });
    return server.exitCode.join();
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {

    symbols.setRoots(params);
    return CompletableFuture.completedFuture(
        new InitializeResult(Requests.capabilities(), new ServerInfo("aion")));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return documents.drained();
  }

  /** A client that does not wait for its answers still gets those that are quick. */
  @Override
  public void exit() {
    documents
        .drained()
        .completeOnTimeout(null, 3, TimeUnit.SECONDS)
        .thenRun(() -> exitCode.complete(shutDown ? 0 : 1));
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return requests;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    return symbols.find(params.getQuery()).thenApply(Either::forRight);
  }

  /** What a file beside them declares may have changed. */
  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    documents.revalidate();
  }

  // The server has no settings and no trace.

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}
}
