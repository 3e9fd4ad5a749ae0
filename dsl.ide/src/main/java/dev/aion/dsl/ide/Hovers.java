package dev.aion.dsl.ide;

import dev.aion.solver.Cancellation;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.ILeafNode;

/** What a language has to say about the token under the pointer. */
public interface Hovers {
  /** Paragraphs, with code between backquotes. The text may have syntax errors. */
  Optional<String> explain(ILeafNode token, Cancellation cancellation);

  /** What a keyword does, wherever it stands; may be empty. */
  default String meaningOf(String word) {
    return "";
  }
}
