package dev.aion.dsl.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aion.dsl.Fixture;
import org.junit.jupiter.api.Test;

class LayoutTest {
  @Test
  void spacesAndIndentationAreSettledAndLineBreaksKept() {
    assertEquals(
        """
        // Head
        var x[1..3] : [-1, 2]; // trailing
        arr t : {
          {1, 2},
          {3, 4}
        };

        forall (i in x) {
          // inside
          abs(x[i] - -1) >= sum(j in t) t[j, 0];
          x[i]
              + 1 != 0
        }
        forall (i in x) next x[i] == x[i];
        """,
        Fixture.stream(
                """


                  // Head
                var x [ 1 .. 3 ]:[ - 1,2 ];    // trailing
                arr t:{
                { 1,2 },
                      {3,4}
                 };



                forall(i in x){
                // inside
                abs (x[i]--1)>=sum (j in t)t[j,0];x[i]
                +1!=0}
                forall(i in x)next x[i]==x[i];""")
            .formatted()
            .text());
  }

  @Test
  void lineEndsAreKept() {
    assertEquals(
        "var x : [0, 1];\r\nx == 1;\r\n",
        Fixture.stream("var x:[0,1];\r\nx==1;").formatted().text());
  }
}
