package dev.aion.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.solver.Cancellation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaInModelsTest {
  private static Editing inMethod(String statements) {
    return Editing.of(
        "spacetime",
        """
        import java.util.*;
        param size = 4;
        public class Shares {
          world_line LMax depth = 0;
          public proc p = nothing
          static IntVar[] model(int total) {
            Model model = new Model();
            IntVar[] share = model.intVarArray("share", 3, 1, size);
            %s
          }
          static int later(long weight) { return 1; }
        }
        """
            .formatted(statements));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model.allDi§                                   | allDifferent
          model.arithm(share[0], "<", 2).po§             | post
          model.sum(share, "=", share[1].getL§           | getLB
          for (int i = 0; i < share.§                    | length
          for (IntVar each : share) { each.getU§ }       | getUB
          if (to§) {}                                    | total
          lat§                                           | later
          siz§                                           | size
          Math.ma§                                       | max
          var names = List.of("a"); names.get(0).toUp§   | toUpperCase
          List.of(share).forEach(each -> each.isInstan§  | isInstantiated
          new ArrayL§                                    | ArrayList
          BoolV§                                         | BoolVar
          java.util.Hash§                                | HashMap
          int[] some = {1, tot§                          | total
          """)
  void completionKnowsTheModelTheJdkAndChoco(String statements, String expected) {
    List<String> found = inMethod(statements).proposals();
    assertTrue(found.contains(expected), found::toString);
  }

  @Test
  void aTypeOffersOnlyStaticMembersAndAStringNothing() {
    assertFalse(inMethod("Integer.§").proposals().contains("intValue"));
    assertFalse(inMethod("\"a\".§").proposals().contains("valueOf"));
    assertEquals(List.of(), inMethod("String s = \"mo§\";").proposals());
  }

  @Test
  void aProcessCompletesTheMethodsOfAVariable() {
    List<String> found =
        Editing.of(
                "spacetime",
                "class A { public proc p = single_space LMax n = 0; readwrite n.i§ end }")
            .proposals();
    assertTrue(found.contains("inc"), found::toString);
  }

  @Test
  void aBlockOfChrHasTheSameHelp() {
    String block =
        "java {\n  import java.util.BitSet;\n  state int[] heights = new int[3];\n  public int top(BitSet seen) { %s }\n}\n";
    assertEquals(
        List.of("cardinality"),
        Editing.of("qchr", block.formatted("return seen.card§")).proposals());
    assertEquals(
        "`int[] heights`", Editing.of("qchr", block.formatted("return hei§ghts[0];")).hover());
    assertEquals(
        "state int[] «heights» = new int[3];",
        Editing.of("qchr", block.formatted("return hei§ghts[0];")).declaration());
    assertEquals(
        List.of("int top(«BitSet seen»)"),
        Editing.of("qchr", block.formatted("return top(§);")).hints());
  }

  @Test
  void hoverGivesTheSignaturesThatFit() {
    assertEquals(
        "`Constraint allDifferent(IntVar... vars)`\n\n`Constraint allDifferent(SetVar... sets)`\n\nFrom `org.chocosolver.solver.constraints.IIntConstraintFactory`.",
        inMethod("model.allDiff§erent(share).post();").hover());
    assertEquals("`IntVar[] share`", inMethod("return sha§re;").hover());
  }

  @Test
  void hintsFollowTheArgument() {
    List<String> hints = inMethod("model.arithm(share[0], §").hints();
    assertTrue(
        hints.contains("Constraint arithm(IntVar x, «String op», int cste)"), hints::toString);
    assertEquals(List.of("static int later(«long weight»)"), inMethod("later(§);").hints());
    assertTrue(inMethod("new Model(§").hints().contains("new Model(«String name»)"));
  }

  @Test
  void aDeclarationIsInTheModelOrInAListingOfItsClass() {
    assertEquals("Model «model» = new Model();", inMethod("mo§del.getName();").declaration());
    assertEquals(
        "Constraint «allDifferent»(IntVar... vars);",
        inMethod("model.allDiff§erent(share);").declaration());
    assertEquals("class «Math» {", inMethod("Ma§th.abs(1);").declaration());
  }

  @Test
  void aLocalVariableIsRenamedWithinItsMethod() {
    Editing editing = inMethod("return sha§re;");
    String renamed =
        Edit.apply(
            editing.analysis().text(),
            editing.analysis().rename(editing.caret(), "part", Cancellation.NEVER));
    assertEquals(
        editing
            .analysis()
            .text()
            .replace("] share", "] part")
            .replace("return share", "return part"),
        renamed);
  }

  @Test
  void anErrorInAProcessHidesNoneInJava() {
    String text = inMethod("return shore§;").analysis().text().replace("nothing", "ghost <- 1");
    assertEquals(
        List.of("spacetime.unknown-name", "spacetime.java"),
        Editing.of("spacetime", text).analysis().problems(Cancellation.NEVER).stream()
            .map(each -> each.diagnostic().code())
            .toList());
  }
}
