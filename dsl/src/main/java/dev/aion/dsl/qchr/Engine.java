package dev.aion.dsl.qchr;

import dev.aion.dsl.host.CompiledClasses;
import dev.aion.dsl.qchr.generator.HostSource;
import dev.aion.dsl.qchr.generator.Translation;
import dev.aion.dsl.qchr.generator.Variant;
import dev.aion.solver.Control;
import dev.aion.solver.qchr.interpreter.HostFailure;
import dev.aion.solver.qchr.interpreter.Interpreter;
import dev.aion.solver.qchr.interpreter.Linkage;
import dev.aion.solver.qchr.interpreter.Query;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.runtime.HostState;
import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.runtime.Setting;
import dev.aion.solver.qchr.runtime.Steps;
import dev.aion.solver.qchr.runtime.Tally;
import dev.aion.solver.qchr.runtime.Team;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A program's classes in one variant, from which any number of machines can be made. */
record Engine(
    QchrProgram program,
    Variant variant,
    Optional<Translation> translation,
    CompiledClasses classes) {
  /** The table may take this fraction of the heap. */
  private static final int TABLE_SHARE = 3;

  /** The predicates as the text gives them, without global variables. */
  Linkage linkage() {
    Set<String> indicators = program.instance.reading().host().methods().keySet();
    List<Method> callable =
        Arrays.stream(host().getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .filter(
                method -> indicators.contains(method.getName() + "/" + method.getParameterCount()))
            .toList();
    return new Linkage(
        program.instance.handler(),
        callable,
        translation.map(Translation::entries).orElse(Map.of()),
        variant.traced());
  }

  private Class<? extends HostState> host() {
    return classes.load(HostSource.CLASS, HostState.class);
  }

  /** A machine with an empty store. */
  Machine machine(Linkage linkage, Tally tally, Control control, int strategySize, Steps steps) {
    Setting setting =
        new Setting(
            program.instance.handler(),
            translation.map(Translation::constants).orElse(List.of()),
            tally,
            control,
            strategySize,
            Runtime.getRuntime().maxMemory() / TABLE_SHARE,
            steps,
            linkage::procedure);
    try {
      if (translation.isPresent()) {
        return classes
            .load(Translation.MAIN, Machine.class)
            .getConstructor(Setting.class)
            .newInstance(setting);
      }
      Constructor<? extends HostState> constructor = host().getDeclaredConstructor();
      constructor.setAccessible(true);
      return new Interpreter(setting, linkage, constructor.newInstance(), variant.tabled());
    } catch (ReflectiveOperationException failure) {
      throw new HostFailure(failure);
    }
  }

  /** A team whose helpers run the goal, each with predicates of its own. */
  Team team(int size, Term goal) {
    return new Team(
        size,
        control -> {
          Linkage own = linkage();
          Query query = new Query(goal, own);
          int rules = program.instance.handler().rules().size();
          return part ->
              query.solve(
                  machine(own, new Tally(rules), control, 0, new Steps()).joining(part),
                  solution -> false);
        });
  }
}
