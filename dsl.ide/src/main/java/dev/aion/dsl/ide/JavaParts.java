package dev.aion.dsl.ide;

import dev.aion.dsl.xtext.ModelFile;
import java.util.List;
import java.util.Optional;

/** Where a language's files have Java in them. A language that has some binds a subclass. */
public class JavaParts {
  /** The stretches that are Java: whole members of a class, in the order of the text. */
  public List<Span> code(ModelFile file) {
    return List.of();
  }

  /** The file as Java, if Java could say something of the offset. The text may not parse. */
  public Optional<JavaDraft> draft(ModelFile file, int offset) {
    return Optional.empty();
  }
}
