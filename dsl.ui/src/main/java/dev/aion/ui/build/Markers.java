package dev.aion.ui.build;

import com.google.gson.Gson;
import dev.aion.dsl.Dependencies;
import dev.aion.dsl.Language;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Tasks;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.StoppedException;
import dev.aion.ui.Buffers;
import dev.aion.ui.ModelType;
import dev.aion.ui.Plugin;
import dev.aion.ui.Workers;
import dev.aion.ui.preferences.Choices;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PlatformUI;

/**
 * Keeps a file's problem markers. One worker writes them all, so that the last word is the newest.
 */
public final class Markers {
  /** The problems shown for one file. */
  public static final int MOST = 500;

  static final String TYPE = Plugin.ID + ".problem";

  private static final String TASK = Plugin.ID + ".task";
  private static final String REPAIRS = "repairs";

  /** Eclipse cannot store an attribute that is much longer. */
  private static final int LONGEST_ATTRIBUTE = 20_000;

  private static final ScheduledThreadPoolExecutor WORKER = Workers.single();
  private static final Gson GSON = new Gson();

  /** What each model's markers rest on, if it has been checked since Eclipse started. */
  private static final Map<IFile, Dependencies> CHECKED = new ConcurrentHashMap<>();

  static {
    Buffers.follow(changed -> WORKER.execute(() -> recheckUsers(changed)));
  }

  private Markers() {}

  private static void recheckUsers(Path changed) {
    CHECKED.keySet().removeIf(file -> !file.isAccessible() || !Nature.isOn(file.getProject()));
    for (IFile file : List.copyOf(CHECKED.keySet())) {
      if (CHECKED.get(file).include(changed)) {
        checkSaved(file, Cancellation.NEVER);
      }
    }
  }

  /** Whether a change to a file that it uses would have the model checked again. */
  static boolean follows(IFile model) {
    return CHECKED.containsKey(model);
  }

  /** Shows the problems of an editor's text. */
  public static void showLater(IFile file, String text, List<Analysis.Problem> problems) {
    WORKER.execute(() -> show(file, text, problems));
  }

  /** Shows the problems of the saved file, once an editor that is closing has let go of it. */
  public static void checkLater(IFile file) {
    if (!PlatformUI.getWorkbench().isClosing()) {
      Plugin.later(() -> WORKER.execute(() -> checkSaved(file, Cancellation.NEVER)));
    }
  }

  /** Shows the problems of the saved file. */
  static void check(IFile file, IProgressMonitor monitor) {
    Cancellation cancellation = Workers.cancelledWhen(monitor::isCanceled);
    CompletableFuture.runAsync(() -> checkSaved(file, cancellation), WORKER).join();
  }

  private static void checkSaved(IFile file, Cancellation cancellation) {
    ITextFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
    if (!file.isAccessible() || buffer != null && buffer.isDirty()) {
      return;
    }
    try {
      String text = read(file);
      Language language = ModelType.of(file.getName()).orElseThrow();
      Analysis analysis =
          new Analysis(
              language,
              text,
              Optional.ofNullable(file.getLocation()).map(IPath::toPath),
              Buffers.WORKSPACE);
      show(file, text, Choices.current().rate(analysis.problems(cancellation)));
      CHECKED.put(file, analysis.dependencies());
    } catch (StoppedException cancelled) {
      // The builder sees its monitor, and asks again next time.
    } catch (CoreException | IOException unreadable) {
      Diagnostic cause =
          new UsageException("Cannot check this file: " + unreadable.getMessage()).diagnostic("");
      show(file, "", List.of(new Analysis.Problem(Span.at(0), cause, List.of())));
    } catch (RuntimeException | VirtualMachineError fault) {
      Plugin.log(fault);
      show(file, "", List.of(Analysis.Problem.of(fault)));
    }
  }

  /** Decodes as the editor does, so that offsets agree. */
  private static String read(IFile file) throws CoreException, IOException {
    try (InputStream in = file.getContents(true)) {
      byte[] bytes = in.readNBytes(Source.MAX_BYTES + 1);
      if (bytes.length > Source.MAX_BYTES) {
        throw new IOException(Source.tooLarge("it").getMessage());
      }
      return new String(bytes, file.getCharset()).replaceFirst("^\uFEFF", "");
    }
  }

  static void delete(IResource resource, int depth) throws CoreException {
    resource.deleteMarkers(TYPE, false, depth);
    resource.deleteMarkers(TASK, false, depth);
  }

  private static void show(IFile file, String text, List<Analysis.Problem> problems) {
    try {
      ICoreRunnable replace =
          monitor -> {
            delete(file, IResource.DEPTH_ZERO);
            for (Analysis.Problem problem : problems.subList(0, Math.min(MOST, problems.size()))) {
              file.createMarker(
                  problem.diagnostic().code().equals(Tasks.CODE) ? TASK : TYPE,
                  attributes(text, problem));
            }
          };
      file.getWorkspace().run(replace, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException failure) {
      if (file.isAccessible()) {
        Plugin.log(failure);
      }
    }
  }

  private static Map<String, Object> attributes(String text, Analysis.Problem problem) {
    Diagnostic diagnostic = problem.diagnostic();
    StringBuilder message =
        new StringBuilder(
            diagnostic.message()
                + (diagnostic.code().equals(Tasks.CODE) ? "" : " [" + diagnostic.code() + "]"));
    diagnostic.related().forEach(other -> message.append("\n" + problem.describe(other)));
    String repairs = GSON.toJson(Repair.of(text, problem));
    int severity =
        switch (diagnostic.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case INFO -> IMarker.SEVERITY_INFO;
        };
    return Map.of(
        IMarker.MESSAGE,
        plain(message.toString()),
        IMarker.USER_EDITABLE,
        false,
        IMarker.SEVERITY,
        severity,
        IMarker.LINE_NUMBER,
        diagnostic.location().line(),
        IMarker.CHAR_START,
        problem.span().start(),
        IMarker.CHAR_END,
        problem.span().end(),
        REPAIRS,
        repairs.length() > LONGEST_ATTRIBUTE ? "[]" : repairs);
  }

  /** A message for a marker. The rulers' hovers show it as it is, so it is wrapped here. */
  public static String plain(String message) {
    return message
        .substring(0, Math.min(message.length(), LONGEST_ATTRIBUTE))
        .replace('`', '\'')
        .replaceAll("(?m)(?=.{101})(.{50,100}) ", "$1\n");
  }

  /** The quick fixes that were stored with the marker. */
  public static List<Repair> repairs(IMarker marker) {
    return List.of(GSON.fromJson(marker.getAttribute(REPAIRS, "[]"), Repair[].class));
  }
}
