package dev.aion.dsl.msvl;

import dev.aion.dsl.Option;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.xtext.XtextLanguage;
import dev.aion.solver.Cancellation;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.ISetup;

/** MSVL with linear constraints, as hosts see it. */
public final class MsvlLanguage extends XtextLanguage {
  public MsvlLanguage() {
    super("msvl", "MSVL", List.of("msvl"), List.of("snf", "nf", "smtlib", "nfg"));
  }

  @Override
  public String purpose() {
    return "Concurrent processes that step through states with linear constraints.";
  }

  @Override
  public String formTitle(String form) {
    return form.equals("nfg") ? "Normal-form graph of the properties" : super.formTitle(form);
  }

  @Override
  public Prepared prepare(Source source, Map<String, String> parameters, Cancellation cancellation)
      throws UsageException {
    Prepared whole = super.prepare(source, parameters, cancellation);
    String rest =
        whole.program().isPresent() ? source.text() : WithoutProperties.blanked(source.text());
    if (rest.equals(source.text())) {
      return whole;
    }
    Prepared blanked = super.prepare(new Source(source.name(), rest), parameters, cancellation);
    return blanked.program().isPresent() ? WithoutProperties.of(whole, blanked) : whole;
  }

  @Override
  protected ISetup setup() {
    return new MsvlStandaloneSetup();
  }

  @Override
  public List<Option> options() {
    return MsvlOptions.ALL;
  }

  @Override
  public List<String> sharedExtensions() {
    return List.of("m");
  }
}
