package dev.aion.dsl.qchr;

import dev.aion.dsl.Option;
import dev.aion.dsl.Program;
import dev.aion.dsl.Toplevel;
import dev.aion.dsl.xtext.XtextLanguage;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.ISetup;

/** Quantified CHR, as hosts see it. */
public final class QchrLanguage extends XtextLanguage implements Toplevel {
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

  @Override
  public List<String> sharedExtensions() {
    return List.of("pl");
  }

  @Override
  public List<Option> sessionOptions() {
    return QchrProgram.SESSION_OPTIONS;
  }

  @Override
  public boolean isWhole(String text) {
    return text.strip().endsWith(".");
  }

  @Override
  public Session open(Program program, Map<String, String> options) {
    return new QchrSession((QchrProgram) program, options);
  }
}
