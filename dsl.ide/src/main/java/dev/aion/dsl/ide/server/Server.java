package dev.aion.dsl.ide.server;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.aion.dsl.Languages;
import dev.aion.dsl.ide.Preferences;
import dev.aion.solver.DeepStack;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server. It reads no file and loads no language until a document is opened. */
public final class Server implements LanguageServer, WorkspaceService {
  private final Documents documents = new Documents();
  private final Requests requests = new Requests(documents);
  private final Extensions extensions = new Extensions(documents);
  private final WorkspaceSymbols symbols = new WorkspaceSymbols(documents);
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private LanguageClient client;
  private ClientSupport support = ClientSupport.NONE;
  private volatile boolean shutDown;

  private Server() {}

  /** Serves until the client says to exit or goes away, and returns the protocol's exit code. */
  public static int serve(InputStream in, OutputStream out) {
    Server server = new Server();
    ExecutorService reader = Executors.newCachedThreadPool(DeepStack::thread);
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, reader, new Lifecycle()::guard);
    server.client = launcher.getRemoteProxy();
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

    support = new ClientSupport(params.getCapabilities());
    documents.connect(client, support);
    symbols.setRoots(params);
    return CompletableFuture.completedFuture(
        new InitializeResult(Requests.capabilities(support), new ServerInfo("aion")));
  }

  @Override
  public void initialized(InitializedParams params) {
    if (support.watchesFiles()) {
      List<FileSystemWatcher> watchers =
          Languages.all().stream()
              .flatMap(language -> language.extensions().stream())
              .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
              .map(extension -> new FileSystemWatcher(Either.forLeft("**/*." + extension)))
              .toList();
      Registration models =
          new Registration(
              "models",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(watchers));
      client.registerCapability(new RegistrationParams(List.of(models)));
    }
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    if (!params.getCommand().equals(Conversions.APPLY_EDIT)
        || params.getArguments() == null
        || params.getArguments().size() != 1) {
      throw new ResponseErrorException(
          new ResponseError(ResponseErrorCode.InvalidParams, "There is no such command.", null));
    }
    WorkspaceEdit edit =
        new MessageJsonHandler(Map.of())
            .getGson()
            .fromJson((JsonElement) params.getArguments().get(0), WorkspaceEdit.class);
    return client.applyEdit(new ApplyWorkspaceEditParams(edit)).thenApply(answer -> null);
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

  @JsonRequest("aion/form")
  public CompletableFuture<Extensions.FormAnswer> form(Extensions.Params params) {
    return extensions.form(params);
  }

  @JsonRequest("aion/schedule")
  public CompletableFuture<String> schedule(Extensions.Params params) {
    return extensions.schedule(params);
  }

  @JsonRequest("aion/manual")
  public CompletableFuture<String> manual(Extensions.Params params) {
    return extensions.manual(params);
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

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    params.getChanges().forEach(change -> Uris.file(change.getUri()).ifPresent(documents::changed));
  }

  // The server has no trace.

  @Override
  public void setTrace(SetTraceParams params) {}

  /** A setting of the wrong shape counts as absent. */
  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    JsonObject settings = part(params.getSettings(), "aion");
    Map<String, String> severities = new HashMap<>();
    part(settings, "severities")
        .asMap()
        .forEach(
            (code, value) ->
                severities.put(code, value.isJsonPrimitive() ? value.getAsString() : ""));
    Predicate<String> isOn =
        name -> !new JsonPrimitive(false).equals(part(settings, "completion").get(name));
    documents.prefer(
        new Preferences(severities, isOn.test("keywords"), isOn.test("templates"), List.of()));
  }

  private static JsonObject part(Object settings, String name) {
    return settings instanceof JsonObject whole && whole.get(name) instanceof JsonObject part
        ? part
        : new JsonObject();
  }
}
