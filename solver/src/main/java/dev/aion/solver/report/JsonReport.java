package dev.aion.solver.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import dev.aion.solver.Outcome;
import dev.aion.solver.PropertyResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The JSON that scripts and editors read. Fields may be added, never changed. */
public final class JsonReport {
  /** The version in every final object. */
  public static final int FORMAT = 1;

  private static final Gson GSON =
      new GsonBuilder().disableHtmlEscaping().serializeNulls().create();

  private JsonReport() {}

  /** The result of a run, on one line. */
  public static String of(Outcome outcome) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("language", outcome.language());
    json.put("status", outcome.status().label());
    outcome.stop().ifPresent(stop -> json.put("stoppedBy", stop.name().toLowerCase(Locale.ROOT)));
    json.put("diagnostics", outcome.diagnostics().stream().map(JsonReport::fields).toList());
    json.put("output", outcome.output());
    json.put("statistics", outcome.answer().statistics());
    json.put("result", outcome.answer().result());
    return GSON.toJson(json);
  }

  /** The result of a check, on one line. */
  public static String of(List<Diagnostic> diagnostics) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("diagnostics", diagnostics.stream().map(JsonReport::fields).toList());
    return GSON.toJson(json);
  }

  /** One line of the event stream. */
  public static String event(String kind, Map<String, Object> fields) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("event", kind);
    json.putAll(fields);
    return GSON.toJson(json);
  }

  /** A diagnostic's fields. */
  public static Map<String, Object> fields(Diagnostic diagnostic) {
    Map<String, Object> json = fields(diagnostic.location());
    json.put("severity", diagnostic.severity().label());
    json.put("code", diagnostic.code());
    json.put("message", diagnostic.message());
    if (!diagnostic.related().isEmpty()) {
      json.put("related", diagnostic.related().stream().map(JsonReport::fields).toList());
    }
    return json;
  }

  private static Map<String, Object> fields(Diagnostic.Related related) {
    Map<String, Object> json = fields(related.location());
    json.put("message", related.message());
    return json;
  }

  /** An item of {@code result.properties}. */
  public static Map<String, Object> fields(PropertyResult property) {
    Map<String, Object> json = fields(property.place());
    json.put("holds", property.holds().orElse(null));
    property.counterexample().ifPresent(run -> json.put("counterexample", fields(run)));
    return json;
  }

  private static Map<String, Object> fields(PropertyResult.Counterexample run) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("stateCount", run.stateCount());
    json.put("stem", run.stem());
    json.put("loop", run.loop());
    return json;
  }

  /** A location's fields, in a map that the caller may add to. */
  public static Map<String, Object> fields(Location location) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("file", location.file());
    json.put("line", location.line());
    json.put("column", location.column());
    json.put("endLine", location.endLine());
    json.put("endColumn", location.endColumn());
    return json;
  }
}
