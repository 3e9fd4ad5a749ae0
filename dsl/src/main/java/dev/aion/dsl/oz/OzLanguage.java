package dev.aion.dsl.oz;

import dev.aion.dsl.Option;
import dev.aion.dsl.Source;
import dev.aion.dsl.xtext.XtextLanguage;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.ISetup;

/** Oz with encapsulated search, as hosts see it. */
public final class OzLanguage extends XtextLanguage {
  /** The prelude is split by topic, because a program parses only the files that it uses. */
  private static final List<String> LIBRARY =
      List.of("builtins", "lists", "sorting", "domains", "prelude", "optimization", "objects");

  public OzLanguage() {
    super("oz", "Oz", List.of("oz"), List.of("prelude"));
  }

  @Override
  public List<Source> library() {
    List<Source> files = new ArrayList<>();
    for (String name : LIBRARY) {
      files.add(Source.bundled(OzLanguage.class, "library/" + name + ".oz"));
    }
    return files;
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

  @Override
  public String parameterName(String spelling) {
    return OzParameters.outerName(spelling);
  }
}
