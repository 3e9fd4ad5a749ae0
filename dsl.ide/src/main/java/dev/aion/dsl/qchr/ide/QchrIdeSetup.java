package dev.aion.dsl.qchr.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.aion.dsl.ide.EditorSetup;
import dev.aion.dsl.ide.Typing;
import dev.aion.dsl.qchr.QchrRuntimeModule;
import dev.aion.dsl.qchr.QchrStandaloneSetup;
import org.eclipse.xtext.util.Modules2;

/** Registers Quantified CHR with its editor services. */
public class QchrIdeSetup extends QchrStandaloneSetup implements EditorSetup {
  private static final String STARTER =
      """
      % Two players take one to three matches in turn. Whoever takes the last one wins.
      :- param matches = 6.
      :- chr_constraint mine(+int), yours(+int).

      i_take @ _ \\ mine(Left) <exists>[N, 1, min(3, Left)] yours(Left-N).
      you_take @ _ \\ yours(Left) <forall>[N, 1, min(3, Left)] mine(Left-N).

      ?- mine(matches).
      """;

  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new QchrRuntimeModule(), new QchrIdeModule()));
  }

  @Override
  public Typing typing() {
    // A clause goes on until its full stop.
    return Typing.brackets(lineComment())
        .with(
            new Typing.Break("^\\s+(?![\\s%*/])[^%]*\\.\\s*(?:%.*)?$", "", -Typing.ALL),
            new Typing.Break("^(?![\\s%/}]|[^%]*\\.\\s*(?:%.*)?$).", "", Typing.CONTINUATION));
  }

  @Override
  public String starter() {
    return STARTER;
  }

  @Override
  public String languageId() {
    return "qchr";
  }

  @Override
  public String lineComment() {
    return "%";
  }
}
