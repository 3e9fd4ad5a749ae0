package dev.aion.dsl.oz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.syntax.Document;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.oz.builtins.Primitives;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What checking says, and where. */
class ChecksTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '"',
      textBlock =
          """
          {«Lenght» nil _} ==> oz.undeclared ==> Did you mean Length?
          {Browse «X»} declare X in X = 1 ==> oz.undeclared ==> X is not declared
          local S = «T» in S = 1 end ==> oz.undeclared ==> T is not declared
          solve[X: X = 1; «X»] ==> oz.undeclared ==> X is not declared
          proc {P «X»} true end ==> oz.unused ==> never used
          proc {P X} case X of f(«X») then X = 1 end end ==> oz.shadowing ==> hides
          proc {P X} if «X» in X = 1 then true fi X = 2 end ==> oz.shadowing ==> hides
          proc {P} true end proc {«P»} true end ==> oz.duplicate ==> twice
          proc {P X «X»} true end ==> oz.duplicate ==> twice
          «{Length nil}» ==> oz.arity ==> nothing receives it
          {Browse «{Browse 1}»} ==> oz.arity ==> counting the result
          fun {F X} «X < 1» end ==> oz.needs-value ==> test it with `if`
          fun {F} «1» 2 end ==> oz.needs-statement ==> statement is needed
          case a of f(_) then true [] «f(1)» then true end ==> oz.unreachable ==> earlier pattern
          if true then true else «false» fi ==> oz.unreachable ==> always holds
          {Search «nxt»} ==> oz.unknown-method ==> next/0
          create O meth m <<«n(1)»>> end end ==> oz.unknown-method ==> no method n/1
          proc {P X} or X = 0 [] Y in X = s(Y) «{P Y}» ro end ==> oz.guard-recursion ==> after `then`
          {Browse «@a»} ==> oz.misplaced-state ==> Only a method
          create O meth m if «a <- 1» then true fi end end ==> oz.misplaced-state ==> not change it
          case 1 of «1 + 1» then true end ==> oz.malformed ==> pattern
          {Browse proc {«$» X} X = 1 end} ==> oz.later-syntax ==> later versions of Oz
          «thread» {Browse 1} end ==> oz.later-syntax ==> every statement is concurrent
          «functor» define true end ==> oz.later-syntax ==> later versions of Oz
          proc {P} or true [] false «end» ==> syntax ==> Expected `ro` to close the `or` of line 1, but found `end`
          if true then «true» ==> syntax ==> Expected `fi` to close the `if` of line 1
          {Browse f(1«}» ==> syntax ==> Expected `)` to close the `f(` of line 1
          {«Browse -1»} ==> oz.malformed ==> `~1`
          {«browse» 1} ==> oz.malformed ==> capital letter
          1 = «-»1 ==> syntax ==> `~1`
          """)
  void aMistakeGivesOneDiagnostic(String marked, String code, String words) {
    List<Diagnostic> found = Oz.of(marked.replaceAll("[«»]", "")).diagnostics();

    assertEquals(List.of(code), found.stream().map(Diagnostic::code).toList(), found::toString);
    assertEquals(marked.indexOf('«') + 1, found.get(0).location().column());
    assertEquals(marked.indexOf('»'), found.get(0).location().endColumn());
    assertTrue(found.get(0).message().contains(words), found::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{Later} local proc {Hidden} true end in proc {Later} {Hidden} end end",
        "create A meth run <<step>> end end create B from A meth step true end end",
        "proc {P X} case X of s(Y) then if {P Y} then true fi else true end end",
        "case a#a of X#X then true [] _#_ then true end"
      })
  void soundProgramsAreLeftAlone(String text) {
    assertEquals(List.of(), Oz.of(text).diagnostics());
  }

  @Test
  void otherMistakesAreReportedBesideASyntaxError() {
    assertEquals(
        List.of("oz.duplicate", "syntax", "oz.undeclared", "oz.malformed"),
        Oz.of("proc {P X X} true end\n{Browse 1 = = 2}\n{Lenght nil _}\n{show 1}\n")
            .diagnostics()
            .stream()
            .map(Diagnostic::code)
            .toList());
  }

  @Test
  void theLibraryDeclaresExactlyThePrimitives() {
    Fixture builtins = Oz.of(Oz.of("").language().library().get(0).text());

    assertEquals(List.of(), builtins.diagnostics());
    assertEquals(
        Primitives.all().keySet(),
        EcoreUtil2.getAllContentsOfType(builtins.parsed().root(Document.class), Identifier.class)
            .stream()
            .map(Syntax::name)
            .collect(Collectors.toSet()));
  }

  @Test
  void thePreludeIsCleanAndFormatted() {
    Fixture prelude = Oz.of(Oz.prelude());

    assertEquals(List.of(), prelude.diagnostics());
    assertEquals(prelude, prelude.formatted());
  }

  @Test
  void layoutSettlesSpacesAndIndentation() {
    assertEquals(
        """
        proc {P X} % kept
          if X = a|b#(c) then
            {P f(X [1])}
          [] isdet[X] then true
          fi
        end
        """,
        Oz.of(
                "proc{ P X }  % kept\nif X=a | b # ( c ) then\n{P f( X[ 1 ] ) }\n   [] isdet [X]then true\nfi\n end")
            .formatted()
            .text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      proc {B X Y} Y = X + * 2 end;{Length nil} # syntax oz.arity
      proc {B};  {Browse 1 + * 2};  true;end;{Length nil} # syntax oz.arity
      {Browse 1 + * 2};1 + 2 # syntax oz.needs-statement
      fun {F};  {Browse 1};  1 + * 2;end # syntax
      _ = = ;{Length nil} # syntax
      """)
  void aMisplacedPhraseIsReportedUnlessTheDamageMayHaveMovedIt(String lines, String codes) {
    assertEquals(
        List.of(codes.split(" ")),
        Oz.of(lines.replace(';', '\n')).diagnostics().stream().map(Diagnostic::code).toList());
  }
}
