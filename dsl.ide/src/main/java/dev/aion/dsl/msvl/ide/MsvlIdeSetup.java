package dev.aion.dsl.msvl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.aion.dsl.ide.EditorSetup;
import dev.aion.dsl.msvl.MsvlRuntimeModule;
import dev.aion.dsl.msvl.MsvlStandaloneSetup;
import org.eclipse.xtext.util.Modules2;

/** Registers MSVL with its editor services. */
public class MsvlIdeSetup extends MsvlStandaloneSetup implements EditorSetup {
  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new MsvlRuntimeModule(), new MsvlIdeModule()));
  }

  @Override
  public String languageId() {
    return "msvl";
  }

  @Override
  public String starter() {
    return """
        // Each state takes the largest bite that is at most half of what is left, rounded up.
        param start = 20;

        frame(left) and (
          left <== start and empty;
          while (left > 0) {
            2 * bite <= left + 1 and max <== bite and left := left - bite
          }
        )
        """;
  }

  @Override
  public String lineComment() {
    return "//";
  }
}
