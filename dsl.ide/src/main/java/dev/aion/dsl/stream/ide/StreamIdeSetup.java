package dev.aion.dsl.stream.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.aion.dsl.ide.EditorSetup;
import dev.aion.dsl.ide.Typing;
import dev.aion.dsl.stream.StreamRuntimeModule;
import dev.aion.dsl.stream.StreamStandaloneSetup;
import org.eclipse.xtext.util.Modules2;

/** Registers the stream language with its editor services. */
public class StreamIdeSetup extends StreamStandaloneSetup implements EditorSetup {
  @Override
  public String languageId() {
    return "stream";
  }

  @Override
  public String lineComment() {
    return "//";
  }

  @Override
  public Typing typing() {
    return Typing.brackets(lineComment()).continuedAfter("(?:=|->)\\s*$");
  }

  @Override
  public String starter() {
    return """
        // A counter that starts at 0, moves by at most one, and reaches n.
        param n = 3;
        var x : [0..n];

        first x == 0;
        abs(next x - x) <= 1;
        eventually x eq n;
        """;
  }

  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new StreamRuntimeModule(), new StreamIdeModule()));
  }
}
