package dev.aion.dsl.msvl.ide;

import com.google.inject.Binder;
import dev.aion.dsl.ide.Completions;
import dev.aion.dsl.ide.Hovers;
import dev.aion.dsl.ide.Names;
import dev.aion.dsl.ide.Outline;
import dev.aion.dsl.ide.QuickFixes;
import dev.aion.dsl.ide.Signatures;

/** MSVL's editor services. */
public class MsvlIdeModule extends AbstractMsvlIdeModule {
  public void configureEditing(Binder binder) {
    binder.bind(QuickFixes.class).to(MsvlFixes.class);
    binder.bind(Completions.class).to(MsvlCompletions.class);
    binder.bind(Outline.class).to(MsvlOutline.class);
    binder.bind(Names.class).to(MsvlNames.class);
    binder.bind(Signatures.class).to(MsvlSignatures.class);
    binder.bind(Hovers.class).to(MsvlHovers.class);
  }
}
