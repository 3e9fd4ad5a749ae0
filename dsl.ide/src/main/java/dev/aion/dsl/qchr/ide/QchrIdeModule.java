package dev.aion.dsl.qchr.ide;

import com.google.inject.Binder;
import dev.aion.dsl.ide.Completions;
import dev.aion.dsl.ide.Hovers;
import dev.aion.dsl.ide.JavaParts;
import dev.aion.dsl.ide.Names;
import dev.aion.dsl.ide.Outline;
import dev.aion.dsl.ide.QuickFixes;
import dev.aion.dsl.ide.Signatures;

/** The editor services of Quantified CHR. */
public class QchrIdeModule extends AbstractQchrIdeModule {
  public void configureEditing(Binder binder) {
    binder.bind(Completions.class).to(QchrCompletions.class);
    binder.bind(Signatures.class).to(QchrSignatures.class);
    binder.bind(JavaParts.class).to(QchrJava.class);
    binder.bind(Hovers.class).to(QchrHovers.class);
    binder.bind(Names.class).to(QchrNames.class);
    binder.bind(Outline.class).to(QchrOutline.class);
    binder.bind(QuickFixes.class).to(QchrFixes.class);
  }
}
