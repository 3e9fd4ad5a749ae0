package dev.aion.ui.editor;

import dev.aion.dsl.Language;
import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Navigation;
import dev.aion.dsl.ide.Occurrences;
import dev.aion.dsl.ide.Outline;
import dev.aion.dsl.ide.RefusedException;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Token;
import dev.aion.solver.Cancellation;
import dev.aion.solver.StoppedException;
import dev.aion.ui.Buffers;
import dev.aion.ui.ModelType;
import dev.aion.ui.Plugin;
import dev.aion.ui.Workers;
import dev.aion.ui.preferences.Choices;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;

/**
 * Keeps one viewer's text analysed in the background, and tells the editor's features on the UI
 * thread when there are new answers for the text that it shows now.
 */
public final class Session implements IDocumentListener, ITextInputListener {
  private static final Map<ITextViewer, Session> OPEN = new ConcurrentHashMap<>();

  /** The key under which a text widget may have the language of documents that are in no file. */
  static final String LANGUAGE = Plugin.ID + ".language";

  private static final long PAUSE_MILLIS = 150;
  private static final long PATIENCE_SECONDS = 20;

  /** What is known of one version of the text without validating it. */
  public record Structure(
      List<Token> tokens,
      Occurrences names,
      List<Outline.Item> outline,
      List<Span> folds,
      List<Span> java) {}

  /** A feature's interest in the session. It is called on the UI thread. */
  interface Listener {
    default void edited(DocumentEvent event) {}

    default void parsed(Structure structure) {}

    default void validated(String text, List<Analysis.Problem> problems) {}

    /** The viewer is about to let go of this document. */
    default void leaving(IDocument document) {}
  }

  /** One version of the text. A newer one makes it stale. */
  private record Revision(IDocument document, Language language, Optional<Path> file) {}

  private final ITextViewer viewer;
  private final ScheduledThreadPoolExecutor worker = Workers.single();
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private volatile Revision current;
  private volatile Structure structure;
  private volatile List<Analysis.Problem> problems = List.of();

  /** Used on the worker only. */
  private Analysis analysis;

  private Language analysed;

  /** What the first pass last found, without the places. */
  private List<String> firstFindings = List.of();

  static {
    Buffers.follow(changed -> OPEN.values().forEach(session -> session.recheckIfUsing(changed)));
  }

  private Session(ITextViewer viewer) {
    this.viewer = viewer;
  }

  /** The viewer's session, which begins now if there is none. Call it on the UI thread. */
  static Session open(ITextViewer viewer) {
    Session session = OPEN.get(viewer);
    if (session == null) {
      session = new Session(viewer);
      OPEN.put(viewer, session);
      viewer.addTextInputListener(session);

      viewer.getTextWidget().addDisposeListener(event -> OPEN.remove(viewer).leave());
      session.inputDocumentChanged(null, viewer.getDocument());
    }
    return session;
  }

  /** The session of a viewer that shows a model. */
  public static Optional<Session> of(ITextViewer viewer) {
    return Optional.ofNullable(viewer).map(OPEN::get).filter(session -> session.current != null);
  }

  /** The session of an editor that shows a model. */
  public static Optional<Session> of(IEditorPart editor) {
    return of(Adapters.adapt(editor, ITextViewer.class));
  }

  /** Where the document is stored: a workspace path, or else a path in the file system. */
  static Optional<IPath> location(IDocument document) {
    return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
        .map(IFileBuffer::getLocation);
  }

  static Optional<Language> language(IDocument document) {
    return location(document).flatMap(path -> ModelType.of(path.lastSegment()));
  }

  /** Shows the problems of all open models anew. */
  public static void refreshAll() {
    OPEN.values().stream()
        .filter(each -> each.current != null)
        .forEach(each -> each.revise(each.current, 0));
  }

  /** Asks about other files too, as their editors have them. */
  public <T> void navigate(Function<Navigation, T> question, Consumer<T> action) {
    ask((now, cancellation) -> question.apply(new Navigation(now, cancellation)), action);
  }

  private void recheckIfUsing(Path changed) {
    worker.execute(
        () -> {
          Revision revision = current;
          if (revision != null && analysed != null && analysis.dependencies().include(changed)) {
            analysed = null;
            refresh(revision);
          }
        });
  }

  /** Empty from an edit until the new text has been checked. */
  List<Analysis.Problem> problems() {
    return problems;
  }

  public ITextViewer viewer() {
    return viewer;
  }

  public Language language() {
    return current.language;
  }

  /** Empty from an edit until the new text has been parsed. */
  public Optional<Structure> structure() {
    return Optional.ofNullable(structure);
  }

  void listen(Listener listener) {
    listeners.add(listener);
    structure().ifPresent(listener::parsed);
  }

  void forget(Listener listener) {
    listeners.remove(listener);
  }

  @Override
  public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {
    leave();
  }

  private void leave() {
    Revision last = current;
    current = null;
    structure = null;
    if (last != null) {
      last.document.removeDocumentListener(this);
      listeners.forEach(listener -> listener.leaving(last.document));
      // Edits that were not saved are gone once the editor has let go of its buffer.
      last.file.ifPresent(file -> Plugin.later(() -> Buffers.changed(file)));
    }
  }

  @Override
  public void inputDocumentChanged(IDocument before, IDocument after) {
    Optional.ofNullable(after)
        .flatMap(
            document ->
                language(document)
                    .or(
                        () ->
                            Optional.ofNullable(
                                (Language) viewer.getTextWidget().getData(LANGUAGE))))
        .ifPresent(
            language -> {
              after.addDocumentListener(this);
              revise(new Revision(after, language, Buffers.file(after)), 0);
            });
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    structure = null;
    problems = List.of();

    listeners.forEach(listener -> listener.edited(event));
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    revise(new Revision(current.document, current.language, current.file), PAUSE_MILLIS);
  }

  private void revise(Revision revision, long pause) {
    current = revision;
    Runnable work =
        () -> {
          refresh(revision);
          revision.file.filter(file -> current == revision).ifPresent(Buffers::changed);
        };
    worker.schedule(work, pause, TimeUnit.MILLISECONDS);
  }

  private void refresh(Revision revision) {
    Cancellation cancellation = Workers.cancelledWhen(() -> current != revision);
    try {
      cancellation.poll();
      Analysis now = analyse(revision);
      Structure parsed =
          new Structure(now.tokens(), now.occurrences(), now.outline(), now.folds(), now.java());
      deliver(
          revision,
          () -> {
            structure = parsed;
            listeners.forEach(listener -> listener.parsed(parsed));
          });
      // Showing the first pass hides the second's findings for a while, so it must have news.
      List<Analysis.Problem> first = now.firstProblems(cancellation);
      if (!Analysis.Problem.gist(first).equals(firstFindings)) {
        firstFindings = Analysis.Problem.gist(first);
        validated(revision, now.text(), first);
      }
      validated(revision, now.text(), now.problems(cancellation));
    } catch (StoppedException stale) {
      // The newer text has a refresh of its own.
    } catch (RuntimeException | VirtualMachineError fault) {
      Plugin.log(fault);
      validated(revision, "", List.of(Analysis.Problem.of(fault)));
    }
  }

  private void validated(Revision revision, String text, List<Analysis.Problem> all) {
    List<Analysis.Problem> found = Choices.current().rate(all);
    deliver(
        revision,
        () -> {
          problems = found;
          listeners.forEach(listener -> listener.validated(text, found));
        });
  }

  private void deliver(Revision revision, Runnable delivery) {
    Plugin.later(
        () -> {
          if (current == revision) {
            delivery.run();
          }
        });
  }

  private Analysis analyse(Revision revision) {
    String text = revision.document.get();
    if (analysed != revision.language || !analysis.text().equals(text)) {
      analysis = new Analysis(revision.language, text, revision.file, Buffers.WORKSPACE);
      analysed = revision.language;
    }
    return analysis;
  }

  private <T> CompletableFuture<T> ask(
      Revision revision, BiFunction<Analysis, Cancellation, T> question) {
    Cancellation cancellation = Workers.cancelledWhen(() -> current != revision);
    return CompletableFuture.supplyAsync(
        () -> {
          cancellation.poll();
          return question.apply(analyse(revision), cancellation);
        },
        worker);
  }

  /** Asks in the background, and acts on the UI thread unless the text has changed by then. */
  public <T> void ask(BiFunction<Analysis, Cancellation, T> question, Consumer<T> action) {
    Revision revision = current;
    ask(revision, question)
        .whenComplete(
            (answer, failure) -> {
              if (failure == null) {
                deliver(revision, () -> action.accept(answer));
              } else if (failure.getCause() instanceof RefusedException refused) {
                Plugin.later(() -> MessageDialog.openError(null, "Aion", refused.getMessage()));
              } else {
                logUnlessStale(failure.getCause());
              }
            });
  }

  /** Waits for an answer; for the hover and completion threads. Empty if the text moves on. */
  <T> Optional<T> await(BiFunction<Analysis, Cancellation, T> question) {
    try {
      return Optional.of(ask(current, question).get(PATIENCE_SECONDS, TimeUnit.SECONDS));
    } catch (ExecutionException failure) {
      logUnlessStale(failure.getCause());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } catch (TimeoutException late) {
      // The user has long moved on.
    }
    return Optional.empty();
  }

  private static void logUnlessStale(Throwable failure) {
    if (!(failure instanceof StoppedException)) {
      Plugin.log(failure);
    }
  }
}
