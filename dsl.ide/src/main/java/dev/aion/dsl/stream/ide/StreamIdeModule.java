package dev.aion.dsl.stream.ide;

import com.google.inject.Binder;
import dev.aion.dsl.ide.Completions;
import dev.aion.dsl.ide.Hovers;
import dev.aion.dsl.ide.Names;
import dev.aion.dsl.ide.Outline;
import dev.aion.dsl.ide.QuickFixes;
import dev.aion.dsl.ide.Signatures;

/** The stream language's editor services. */
public class StreamIdeModule extends AbstractStreamIdeModule {
  public void configureEditing(Binder binder) {
    binder.bind(Signatures.class).to(StreamSignatures.class);
    binder.bind(Hovers.class).to(StreamHovers.class);
    binder.bind(Names.class).to(StreamNames.class);
    binder.bind(Outline.class).to(StreamOutline.class);
    binder.bind(Completions.class).to(StreamCompletions.class);
    binder.bind(QuickFixes.class).to(StreamFixes.class);
  }
}
