package dev.aion.dsl.stream;

import dev.aion.solver.stream.automaton.Lasso;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An ultimately periodic assignment of streams to variables. */
record Word(List<Map<String, Long>> letters, int stem) {
  static Word of(Lasso lasso) {
    return new Word(
        Stream.concat(lasso.stem().stream(), lasso.loop().stream()).toList(), lasso.stemLength());
  }

  int position(int time) {
    return time < stem ? time : stem + (time - stem) % (letters.size() - stem);
  }

  Map<String, Long> at(int time) {
    return letters.get(position(time));
  }
}
