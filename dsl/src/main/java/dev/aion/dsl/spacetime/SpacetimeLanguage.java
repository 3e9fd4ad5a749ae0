package dev.aion.dsl.spacetime;

import dev.aion.dsl.Option;
import dev.aion.dsl.Source;
import dev.aion.dsl.xtext.XtextLanguage;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.ISetup;

/** Spacetime, as hosts see it. */
public final class SpacetimeLanguage extends XtextLanguage {
  public SpacetimeLanguage() {
    super("spacetime", "Spacetime", List.of("spacetime"), List.of("java"));
  }

  @Override
  public List<Option> options() {
    return SpacetimeOptions.ALL;
  }

  @Override
  public List<Source> library() {
    return Stream.of("counters", "bounds", "restarts", "solving")
        .map(name -> Source.bundled(getClass(), "library/" + name + ".spacetime"))
        .toList();
  }

  @Override
  public String purpose() {
    return "Search strategies for a Choco model, composed from processes.";
  }

  @Override
  protected ISetup setup() {
    return new SpacetimeStandaloneSetup();
  }
}
