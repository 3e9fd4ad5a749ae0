package dev.aion.dsl.spacetime.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.aion.dsl.ide.EditorSetup;
import dev.aion.dsl.ide.Typing;
import dev.aion.dsl.spacetime.SpacetimeRuntimeModule;
import dev.aion.dsl.spacetime.SpacetimeStandaloneSetup;
import org.eclipse.xtext.util.Modules2;

/** Registers Spacetime with its editor services. */
public class SpacetimeIdeSetup extends SpacetimeStandaloneSetup implements EditorSetup {
  @Override
  public String languageId() {
    return "spacetime";
  }

  @Override
  public String lineComment() {
    return "//";
  }

  @Override
  public Typing typing() {
    // A process of one statement ends with a semicolon, and not with `end`.
    return Typing.blocks(
            lineComment(),
            "\\b(?:when|loop|space|par|universe)\\b|\\b(?:proc|flow)\\b(?![^(,)]*[,)])(?!.*;\\s*$)",
            "\\bend\\b",
            "\\|\\||<>|(?:else|then)\\b")
        .continuedAfter("^(?!.*\\b(?:proc|flow)\\b).*[\\w\\]] =\\s*$");
  }

  @Override
  public boolean hasSchedule() {
    return true;
  }

  @Override
  public String starter() {
    return """
        // Visits a binary tree down to a depth, and prints the way to each node.
        param height = 2;

        public class Search {
          public proc search =
            module Tree tree = new Tree();
            module BoundedDepth depth = new BoundedDepth(height);
            module Trace trace = new Trace();
            par run tree.binary() <> run depth.bound() <> run trace.print() end
          end
        }
        """;
  }

  @Override
  public Injector createInjector() {
    return Guice.createInjector(
        Modules2.mixin(new SpacetimeRuntimeModule(), new SpacetimeIdeModule()));
  }
}
