package dev.aion.dsl.oz.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.aion.dsl.ide.EditorSetup;
import dev.aion.dsl.ide.Typing;
import dev.aion.dsl.oz.OzRuntimeModule;
import dev.aion.dsl.oz.OzStandaloneSetup;
import org.eclipse.xtext.util.Modules2;

/** Registers Oz with its editor services. */
public class OzIdeSetup extends OzStandaloneSetup implements EditorSetup {
  @Override
  public String languageId() {
    return "oz";
  }

  @Override
  public String lineComment() {
    return "%";
  }

  @Override
  public Typing typing() {
    return Typing.blocks(
        lineComment(),
        "\\b(?:local|proc|fun|case|create|meth|if|or)\\b",
        "\\b(?:end|fi|ro)\\b",
        "\\[\\]|(?:else|then|in|of)\\b");
  }

  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new OzRuntimeModule(), new OzIdeModule()));
  }

  @Override
  public String starter() {
    return """
        % All ways to write a total as the sum of three different digits.
        param Total = 7

        proc {Digits Xs}
          Xs = {MakeList 3}
          {FdAllIn Xs 1 9}
          {FdDistinct Xs}
          {FdSum Xs '=' Total}
          {Label Xs}
        end

        {ForAll {All Digits} Browse}
        """;
  }
}
