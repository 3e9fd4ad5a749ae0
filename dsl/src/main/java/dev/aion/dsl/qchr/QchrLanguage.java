package dev.aion.dsl.qchr;

import dev.aion.dsl.Option;
import dev.aion.dsl.xtext.XtextLanguage;
import java.util.List;
import org.eclipse.xtext.ISetup;

/** Quantified CHR, as hosts see it. */
public final class QchrLanguage extends XtextLanguage {
  public QchrLanguage() {
    super("qchr", "Quantified CHR", List.of("qchr", "chr"), List.of("java"));
  }

  @Override
  public List<Option> options() {
    return QchrProgram.OPTIONS;
  }

  @Override
  public String purpose() {
    return "Rewriting by rules, constraint solvers of your own, and games.";
  }

  @Override
  protected ISetup setup() {
    return new QchrStandaloneSetup();
  }
}
