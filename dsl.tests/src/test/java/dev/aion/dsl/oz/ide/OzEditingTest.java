package dev.aion.dsl.oz.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Editing;
import dev.aion.dsl.ide.Navigation;
import dev.aion.dsl.ide.Outline;
import dev.aion.dsl.ide.Span;
import dev.aion.solver.Cancellation;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an editor gets for Oz. */
class OzEditingTest {
  private static Editing at(String marked) {
    return Editing.of("oz", marked);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          {Brwose 1} ==> Change to Browse ==> {Browse 1}
          proc {P} Zed = 1 end ==> Declare Zed ==> proc {P} Zed in Zed = 1 end
          local A in A = Zed end ==> Declare Zed ==> local Zed A in A = Zed end
          {Browse Zed} ==> Declare Zed ==> declare Zed in {Browse Zed}
          fun {F X} 1 end ==> Change to _ ==> fun {F _} 1 end
          local X in true end ==> Remove the variable ==> local  in true end
          {Browse fun {$ X} X end} ==> Remove $ ==> {Browse fun {X} X end}
          proc {P} skip end ==> Change to true ==> proc {P} true end
          if 1 = 1 then true end ==> Change to fi ==> if 1 = 1 then true fi
          proc {P} or 1 = 1 end ==> Insert ro ==> proc {P} or 1 = 1 ro end
          proc {P} true ==> Insert end ==> proc {P} true end
          proc {P X} or X = 0 [] X = 1 {P X} ro end ==> Move the call after then ==> proc {P X} or X = 0 [] X = 1 then {P X} ro end
          """)
  void aFixRemovesItsProblem(String before, String title, String after) {
    assertEquals(after, at("§" + before).fixed(title));
  }

  @Test
  void hoversTeach() {
    assertTrue(at("{§Sort nil _ _}").hover().contains("from the prelude\n\nA stable merge sort."));
    assertTrue(at("% Twice.\nfun {D X} X * 2 end {§D 1 _}").hover().endsWith("{D X}`\n\nTwice."));
    assertTrue(at("{§FdIn _ 1 2}").hover().contains("X is in L..U"));
    assertTrue(at("§or true").hover().contains("newest disjunction"));
    assertTrue(at("{Browse §{NewName}}").hover().contains("one more argument"));
  }

  @Test
  void aPreludeNameLeadsIntoThePreludeUnlessTheFileHidesIt() {
    Navigation.Place library = declaration(at("{§Depth _ _}"));
    Navigation.Place own = declaration(at("{§Depth} proc {Depth} true end"));

    assertEquals("prelude.oz", library.file().orElseThrow().getFileName().toString());
    assertTrue(library.text().startsWith("Depth Query}", library.span().start()));
    assertEquals(Optional.empty(), own.file());
    assertEquals(new Span(14, 19), own.span());
  }

  @Test
  void aPrimitiveLeadsToItsDeclarationInTheLibrary() {
    Navigation.Place place = declaration(at("{§FdIn _ 1 2}"));

    assertEquals("builtins.oz", place.file().orElseThrow().getFileName().toString());
    assertEquals("`FdIn`", place.span().of(place.text()));
  }

  private static Navigation.Place declaration(Editing editing) {
    return editing.ask(
        analysis ->
            new Navigation(analysis, Cancellation.NEVER)
                .declaration(editing.caret())
                .orElseThrow());
  }

  @Test
  void renamingFollowsScopes() {
    assertEquals(
        "proc {P Y} case Y of f(X) then X = 1 end end",
        at("proc {P §X} case X of f(X) then X = 1 end end").renamed("Y"));
  }

  @Test
  void completionKnowsTheScope() {
    List<String> inside =
        at("proc {P Arg} local Gone in true end case Arg of f(Part) then {P §} end end")
            .proposals();

    assertEquals(List.of("Part", "Arg", "P"), inside.subList(0, 3));
    assertTrue(inside.containsAll(List.of("Solve", "FdIn", "or - a disjunction")));
    assertFalse(inside.contains("Gone"));
    assertFalse(at("local Gone in true end {Browse G§").proposals().contains("Gone"));
    assertTrue(at("proc {P Arg} A§").proposals().contains("Arg"));
    assertTrue(at("proc {P Arg} § end").proposals().contains("Arg"));
    assertEquals(List.of("size"), at("create O meth m size <- 1 {Browse @§} end end").proposals());
  }

  @Test
  void theOutlineNests() {
    List<Outline.Item> items =
        at("§param N = 1 local proc {P} true end in create O meth m(X) true end end end")
            .ask(Analysis::outline);

    assertEquals(List.of("N", "P", "O"), items.stream().map(Outline.Item::label).toList());
    assertEquals("m(X)", items.get(2).children().get(0).label());
  }
}
