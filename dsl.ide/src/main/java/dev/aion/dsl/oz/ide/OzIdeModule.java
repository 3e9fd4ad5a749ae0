package dev.aion.dsl.oz.ide;

import com.google.inject.Binder;
import dev.aion.dsl.ide.Completions;
import dev.aion.dsl.ide.Hovers;
import dev.aion.dsl.ide.Names;
import dev.aion.dsl.ide.Outline;
import dev.aion.dsl.ide.QuickFixes;
import dev.aion.dsl.ide.Signatures;

/** Oz's editor services. */
public class OzIdeModule extends AbstractOzIdeModule {
  public void configureEditing(Binder binder) {
    binder.bind(QuickFixes.class).to(OzFixes.class);
    binder.bind(Completions.class).to(OzCompletions.class);
    binder.bind(Outline.class).to(OzOutline.class);
    binder.bind(Names.class).to(OzNames.class);
    binder.bind(Signatures.class).to(OzSignatures.class);
    binder.bind(Hovers.class).to(OzHovers.class);
  }
}
