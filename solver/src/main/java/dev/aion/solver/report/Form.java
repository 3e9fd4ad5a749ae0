package dev.aion.solver.report;

import dev.aion.solver.Location;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A model written out in one of its forms, and what each of its statements has become there. */
public record Form(String text, List<Part> parts) {
  /** The stretch of the text, with an exclusive end, that comes from a place in the model. */
  public record Part(Location source, int start, int end) {}

  /** Copies the list. */
  public Form {
    parts = List.copyOf(parts);
  }

  /** Text that comes from no statement. */
  public Form(String text) {
    this(text, List.of());
  }

  /** Text that comes from one place as a whole. */
  public Form(String text, Location source) {
    this(text, List.of(new Part(source, 0, text.length())));
  }

  /** The forms one after another, with a separator between them. */
  public static Form join(String separator, Collection<Form> forms) {
    StringBuilder text = new StringBuilder();
    List<Part> parts = new ArrayList<>();
    String before = "";
    for (Form form : forms) {
      int shift = text.append(before).length();
      text.append(form.text);
      form.parts.forEach(
          part -> parts.add(new Part(part.source, part.start + shift, part.end + shift)));
      before = separator;
    }
    return new Form(text.toString(), parts);
  }
}
