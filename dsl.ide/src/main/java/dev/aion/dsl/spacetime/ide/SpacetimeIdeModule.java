package dev.aion.dsl.spacetime.ide;

import com.google.inject.Binder;
import dev.aion.dsl.ide.Completions;
import dev.aion.dsl.ide.Hovers;
import dev.aion.dsl.ide.JavaParts;
import dev.aion.dsl.ide.Names;
import dev.aion.dsl.ide.Outline;
import dev.aion.dsl.ide.QuickFixes;
import dev.aion.dsl.ide.Signatures;

/** Spacetime's editor services. */
public class SpacetimeIdeModule extends AbstractSpacetimeIdeModule {
  public void configureEditing(Binder binder) {
    binder.bind(Names.class).to(SpacetimeNames.class);
    binder.bind(Signatures.class).to(SpacetimeSignatures.class);
    binder.bind(JavaParts.class).to(SpacetimeJava.class);
    binder.bind(Hovers.class).to(SpacetimeHovers.class);
    binder.bind(Outline.class).to(SpacetimeOutline.class);
    binder.bind(Completions.class).to(SpacetimeCompletions.class);
    binder.bind(QuickFixes.class).to(SpacetimeFixes.class);
  }
}
