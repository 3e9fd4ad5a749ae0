package dev.aion.dsl.stream;

import dev.aion.dsl.Option;
import dev.aion.dsl.xtext.XtextLanguage;
import java.util.List;
import org.eclipse.xtext.ISetup;

/** Stream constraints, as hosts see them. */
public final class StreamLanguage extends XtextLanguage {
  public StreamLanguage() {
    super("stream", "Stream constraints", List.of("stcsp", "csp"), List.of("normal"));
  }

  @Override
  public List<Option> options() {
    return StreamOptions.ALL;
  }

  @Override
  public String purpose() {
    return "Plans and controllers for a system that runs for ever under fixed rules.";
  }

  @Override
  protected ISetup setup() {
    return new StreamStandaloneSetup();
  }
}
