package dev.aion.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** An engine's line to its host: it hears when to stop, and says what it has so far. */
public final class Control implements Cancellation {
  /** The characters of a model's output that are kept for the result; listeners get all of it. */
  public static final int OUTPUT_LIMIT = 1 << 24;

  private static final long PROGRESS_INTERVAL = TimeUnit.MILLISECONDS.toNanos(250);

  private final RunListener listener;
  private final StringBuffer output = new StringBuffer();
  private final List<Diagnostic> diagnostics = new CopyOnWriteArrayList<>();
  private final AtomicReference<Stop> stop = new AtomicReference<>();
  private volatile Supplier<Answer> kept = () -> Answer.empty(Status.LIMIT);
  private final Map<String, Supplier<?>> views = Collections.synchronizedMap(new LinkedHashMap<>());
  private final boolean reporting;
  private volatile boolean disregarded;
  private long lastProgress = System.nanoTime();

  /** A control that tells the listener how a run goes, without a report page. */
  public Control(RunListener listener) {
    this(listener, false);
  }

  /** The same, saying whether a report page is wanted. */
  public Control(RunListener listener, boolean reporting) {
    this.listener = listener;
    this.reporting = reporting;
  }

  /** Whether to record anything for the report page. */
  public boolean wantsReport() {
    return reporting;
  }

  /**
   * Gives the report page the data for one of its views, if a page is wanted. The data must be
   * bounded, and is asked for once the run has ended or been stopped, on another thread.
   */
  public void illustrate(String view, Supplier<?> data) {
    if (reporting) {
      views.put(view, data);
    }
  }

  /** The data of each view that was {@linkplain #illustrate given}, by the view's name. */
  public Map<String, Object> views() {
    Map<String, Object> data = new LinkedHashMap<>();
    new LinkedHashMap<>(views).forEach((view, supplier) -> data.put(view, supplier.get()));
    return data;
  }

  /** Asks the run to stop, from any thread. The first reason given counts. */
  public void stop(Stop reason) {
    stop.compareAndSet(null, reason);
  }

  /** Why the run was asked to stop, if it was. */
  public Optional<Stop> stopReason() {
    return Optional.ofNullable(stop.get());
  }

  /** Needs no memory to answer. */
  boolean isStopping() {
    return stop.get() != null;
  }

  @Override
  public void poll() {
    Stop reason = stop.get();
    if (reason != null) {
      throw new StoppedException(reason);
    }
  }

  /** Reports progress; the message is built only when a report is due. */
  public void progress(Supplier<String> message) {
    long now = System.nanoTime();
    if (now - lastProgress >= PROGRESS_INTERVAL) {
      lastProgress = now;
      listener.progress(message.get());
    }
  }

  /** Records text that the model prints. */
  public void print(String text) {
    output.append(text, 0, Math.min(text.length(), OUTPUT_LIMIT - output.length()));
    listener.output(text);
  }

  /** Announces a solution. */
  public void solution(Map<String, Object> solution) {
    listener.solution(solution);
  }

  /** Tells of a solution in one line for people. An engine does so for a few only. */
  public void found(String line) {
    listener.found(line);
  }

  /** Records problems of the model, found before or while running. */
  public void report(List<Diagnostic> found) {
    if (!disregarded) {
      diagnostics.addAll(found);
      found.forEach(listener::diagnostic);
    }
  }

  /** Work that is ended by force may take that for a fault of the model. */
  void disregardEngine() {
    disregarded = true;
  }

  boolean isDisregarded() {
    return disregarded;
  }

  /**
   * Says what to report if the run is stopped. The supplier may be called on another thread and
   * after memory has run out, so it must be quick and must not hold on to the engine's tables.
   */
  public void keep(Supplier<Answer> soFar) {
    kept = soFar;
  }

  /** The answer that was last {@linkplain #keep kept}. */
  public Answer soFar() {
    return kept.get();
  }

  Outcome finished(String language, Answer answer) {
    return new Outcome(language, diagnostics, output.toString(), answer, Optional.empty());
  }

  /** An answer that was already certain stays; only its extras are cut short. */
  Outcome stopped(String language) {
    Stop reason = stop.get();
    Answer soFar = soFar();
    Answer answer = soFar.status().isAnswered() ? soFar : soFar.with(reason.status());
    return new Outcome(language, diagnostics, output.toString(), answer, Optional.of(reason));
  }
}
