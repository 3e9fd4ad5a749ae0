package dev.aion.solver.oz.builtins;

import dev.aion.solver.oz.runtime.Machine;
import dev.aion.solver.oz.runtime.Primitive;
import dev.aion.solver.oz.runtime.Procedure;
import dev.aion.solver.oz.store.Fault;
import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Printer;
import dev.aion.solver.oz.store.Space;
import dev.aion.solver.oz.store.Tuple;
import dev.aion.solver.oz.store.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An object. Its first part is its state, a list of {@code attribute#value}, or the variable that
 * the method in progress will bind to it. Its methods follow; each takes the object, the old state,
 * the new state and then the message's arguments.
 */
public final class Instance extends Node implements Procedure {
  /** {@code (object, message, old state, new state)}. */
  public static final Primitive SEND = new Primitive("send", 4, Instance::send);

  /** {@code (state, attribute, value)}. */
  public static final Primitive ACCESS = new Primitive("@", 3, Instance::access);

  /** {@code (old state, attribute, value, new state)}. */
  public static final Primitive ASSIGN = new Primitive("<-", 4, Instance::assign);

  private final String name;
  private final List<String> selectors;

  private Instance(Space home, String name, List<String> selectors, Object[] parts) {
    super(parts);
    this.home = home;
    this.name = name;
    this.selectors = selectors;
  }

  /** What tells one method from another. */
  public static String selector(String label, int arity) {
    return label + "/" + arity;
  }

  /** A primitive that takes the parents, the methods and then the new object. */
  public static Primitive creator(String name, int parents, List<String> selectors) {
    return new Primitive(
        "create",
        parents + selectors.size() + 1,
        (machine, arguments) -> create(machine, name, selectors, arguments));
  }

  private static void create(Machine machine, String name, List<String> own, Object[] arguments) {
    int parents = arguments.length - own.size() - 1;
    Map<String, Object> methods = new LinkedHashMap<>();
    for (int at = 0; at < own.size(); at++) {
      methods.put(own.get(at), arguments[parents + at]);
    }
    List<Object> state = new ArrayList<>();
    for (int at = 0; at < parents; at++) {
      if (!machine.need(arguments[at])) {
        return;
      }
      if (!(arguments[at] instanceof Instance parent)) {
        throw new Fault("oz.type", Printer.brief(arguments[at]) + " is not an object");
      }
      Optional<Object[]> attributes = machine.needList(resolve(parent.parts[0]));
      if (attributes.isEmpty()) {
        return;
      }
      Collections.addAll(state, attributes.get());
      for (int method = 0; method < parent.selectors.size(); method++) {
        methods.putIfAbsent(parent.selectors.get(method), parent.parts[method + 1]);
      }
    }
    List<Object> parts = new ArrayList<>(methods.values());
    parts.add(0, machine.list(state));
    machine
        .store()
        .unify(
            arguments[arguments.length - 1],
            new Instance(machine.space(), name, List.copyOf(methods.keySet()), parts.toArray()));
  }

  @Override
  public int arity() {
    return 1;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return "object " + name;
  }

  /** Takes the next place in the queue for the state. */
  @Override
  public void apply(Machine machine, Object[] arguments) {
    machine.requireLocal(this);
    Object before = parts[0];
    parts[0] = new Variable(machine.space(), "the state of " + name);
    SEND.apply(machine, new Object[] {this, arguments[0], before, parts[0]});
  }

  private static void send(Machine machine, Object[] arguments) {
    if (!machine.need(arguments[2]) || !machine.need(arguments[1])) {
      return;
    }
    Instance self = (Instance) arguments[0];
    Object message = arguments[1];
    Object[] values = message instanceof Tuple tuple ? tuple.parts : NO_PARTS;
    Object label = message instanceof Tuple tuple ? tuple.label : message;
    int method =
        label instanceof String atom ? self.selectors.indexOf(selector(atom, values.length)) : -1;
    if (method < 0) {
      throw new Fault(
          "oz.unknown-method", self.name + " has no method for " + Printer.brief(message));
    }
    Object[] all = new Object[values.length + 3];
    all[0] = self;
    all[1] = arguments[2];
    all[2] = arguments[3];
    System.arraycopy(values, 0, all, 3, values.length);
    machine.apply(self.parts[method + 1], all);
  }

  private static void access(Machine machine, Object[] arguments) {
    Object rest = arguments[0];
    for (; rest instanceof Tuple cell; rest = cell.get(1)) {
      Tuple pair = (Tuple) cell.get(0);
      if (pair.get(0).equals(arguments[1])) {
        machine.store().unify(arguments[2], pair.get(1));
        return;
      }
    }
    if (machine.need(rest)) {
      throw new Fault(
          "oz.unknown-attribute", "Nothing has been assigned to " + arguments[1] + " yet");
    }
  }

  private static void assign(Machine machine, Object[] arguments) {
    Optional<Object[]> attributes = machine.needList(arguments[0]);
    if (attributes.isPresent()) {
      List<Object> state = new ArrayList<>(List.of(attributes.get()));
      state.removeIf(pair -> ((Tuple) pair).get(0).equals(arguments[1]));
      state.add(machine.tuple(Tuple.PAIR, arguments[1], arguments[2]));
      machine.store().unify(arguments[3], machine.list(state));
    }
  }

  @Override
  protected Node twin() {
    return new Instance(null, name, selectors, parts);
  }
}
