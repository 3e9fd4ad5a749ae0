package dev.aion.dsl.oz;

import dev.aion.dsl.Option;
import dev.aion.dsl.Source;
import dev.aion.dsl.oz.scoping.Prelude;
import dev.aion.dsl.xtext.XtextLanguage;
import java.util.List;
import org.eclipse.xtext.ISetup;

/** Oz with encapsulated search, as hosts see it. */
public final class OzLanguage extends XtextLanguage {
  public OzLanguage() {
    super("oz", "Oz", List.of("oz"), List.of("prelude"));
  }

  @Override
  public List<Source> library() {
    return List.of(Prelude.source());
  }

  @Override
  public String purpose() {
    return "Data flow, deep guards, and search engines that are themselves programs.";
  }

  @Override
  protected ISetup setup() {
    return new OzStandaloneSetup();
  }

  @Override
  public List<Option> options() {
    return List.of();
  }
}
