package dev.aion.dsl.msvl;

import dev.aion.dsl.msvl.analysis.Clashes;
import dev.aion.dsl.msvl.analysis.Extent;
import dev.aion.dsl.msvl.analysis.Solvability;
import dev.aion.dsl.msvl.analysis.Timeline;
import dev.aion.dsl.msvl.analysis.ValueFlow;
import dev.aion.dsl.msvl.lowering.Findings;
import dev.aion.dsl.msvl.lowering.Lowering;
import dev.aion.dsl.msvl.syntax.Document;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Cancellation;
import dev.aion.solver.msvl.model.Model;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** A document lowered and analysed, with given values for its parameters. */
public final class Compilation {
  private final Findings findings;
  private final Optional<Model> model;
  private final Map<EObject, Extent> extents = new HashMap<>();

  Compilation(
      Document document, String file, Map<String, Long> parameters, Cancellation cancellation) {
    findings = new Findings(file);
    model = Lowering.of(document, parameters, findings, cancellation);
    model.ifPresent(
        lowered -> {
          Timeline timeline = new Timeline(lowered, findings, cancellation);
          new ValueFlow(timeline, findings).check();
          new Clashes(timeline, findings).check();
          new Solvability(timeline, findings).check();
          timeline
              .extents()
              .forEach((place, extent) -> extents.put(findings.element(place), extent));
        });
  }

  /** With the parameters' defaults. The text must parse. */
  public static Compilation of(Document document, Cancellation cancellation) {
    ModelFile file = ModelFile.of(document);
    return file.getCache()
        .get(
            Compilation.class,
            file,
            () -> new Compilation(document, file.source().name(), Map.of(), cancellation));
  }

  /** What is wrong with the program. */
  public List<Findings.Finding> findings() {
    return findings.all();
  }

  /** Empty if the program could not be lowered. */
  public Optional<Model> model() {
    return model;
  }

  /** How many steps the element takes, if it is a statement. */
  public Optional<Extent> extent(EObject element) {
    return Optional.ofNullable(extents.get(element));
  }
}
