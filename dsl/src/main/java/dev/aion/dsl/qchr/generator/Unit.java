package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.cast;
import static dev.aion.dsl.qchr.generator.Code.element;
import static dev.aion.dsl.qchr.generator.Code.quoted;

import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.qchr.lowering.Instance;
import dev.aion.dsl.qchr.parser.HostCode;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Definition;
import dev.aion.solver.qchr.model.Handler;
import dev.aion.solver.qchr.model.Library;
import dev.aion.solver.qchr.model.Modules;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The class being generated. A model's own text enters it only as an atom of letters and digits or
 * as a Java method's name; any other constant is passed in at run time.
 */
final class Unit {
  private static final Pattern MARK = Pattern.compile(" //@(\\d+)$");

  // These stay well within a class file's 64 KB of code for a method, 255 words of parameters
  // and 65,535 constants.
  private static final int LONGEST_METHOD = 30_000;
  private static final int MOST_PARAMETERS = 120;
  private static final int MOST_METHODS = 3_000;
  private static final int MOST_LITERALS = 10_000;
  private static final int LONGEST_CLASS = 1_000_000;

  /** Gives up a class that would be too large. */
  static final class FullException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    FullException() {
      super(null, null, false, false);
    }
  }

  final Handler handler;
  final List<Rule> rules;
  final HostCode host;
  final Variant variant;
  final List<Object> constants = new ArrayList<>();
  private final Cancellation cancellation;
  private final List<String> members = new ArrayList<>();
  private final List<Location> places = new ArrayList<>();
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();
  private final Set<String> literals = new HashSet<>();
  private int names;
  private int length;

  Unit(Instance program, Variant variant, Cancellation cancellation) {
    handler = program.handler();
    rules = handler.rules();
    host = program.reading().host();
    this.variant = variant;
    this.cancellation = cancellation;
    for (Declaration declared : program.handler().declarations()) {
      symbols.put(declared.indicator(), new Symbol(symbols.size(), declared, variant));
    }
  }

  Collection<Symbol> symbols() {
    return symbols.values();
  }

  /** Null if the goal is no constraint. */
  Symbol symbol(Term.Compound constraint) {
    return symbols.get(constraint.indicator());
  }

  /** The program's or the library's predicate with this linked name and arity. */
  Optional<Definition> definition(String indicator) {
    return handler.modules().inLibrary(indicator).isPresent()
        ? Optional.of(ofLibrary(indicator))
        : Optional.ofNullable(handler.definitions().get(indicator));
  }

  private Definition ofLibrary(String indicator) {
    int slash = indicator.lastIndexOf('/');
    List<Clause> clauses =
        handler.modules().library().clauses(indicator.substring(Modules.IN_LIBRARY.length()));
    return new Definition(
        indicator.substring(0, slash),
        Integer.parseInt(indicator.substring(slash + 1)),
        Modules.LIBRARY,
        clauses,
        false,
        Library.NOWHERE);
  }

  String name(String prefix) {
    return prefix + ++names;
  }

  /** Ends a line that stands for this place. */
  String mark(Location place) {
    cancellation.poll();
    if (place.line() == 0) {
      return "";
    }
    places.add(place);
    requireRoom(places.size() <= LONGEST_CLASS / 10);
    return " //@" + (places.size() - 1);
  }

  String constant(Object term) {
    constants.add(term);
    return element("constants", constants.size() - 1);
  }

  /** Counts a literal that the class will hold. */
  String literal(String code) {
    literals.add(code);
    requireRoom(literals.size() <= MOST_LITERALS);
    return code;
  }

  private static void requireRoom(boolean fits) {
    if (!fits) {
      throw new FullException();
    }
  }

  /** An interned string. */
  String atom(String name) {
    return name.matches("[\\w\\[\\]|]{1,60}")
        ? literal(quoted(name))
        : cast("String", constant(name));
  }

  /** Adds a method that takes the depth, the other parameters and the locals. */
  void method(
      String name,
      List<String> others,
      Map<String, Value> locals,
      Location place,
      Consumer<Block> body) {
    List<String> parameters = new ArrayList<>(List.of("int depth"));
    parameters.addAll(others);
    locals.values().forEach(value -> parameters.add(value.declared()));
    Block block = new Block(this, locals, place);
    body.accept(block);
    add(name, parameters, block.statements());
  }

  /** Adds a method that is written out. */
  void add(String name, List<String> parameters, List<String> statements) {
    int size = statements.stream().mapToInt(statement -> statement.strip().length()).sum();
    length += size;
    requireRoom(
        size <= LONGEST_METHOD
            && parameters.size() <= MOST_PARAMETERS
            && members.size() < MOST_METHODS
            && length <= LONGEST_CLASS);
    members.add(Templates.method(name, parameters, statements));
  }

  /** Adds a method that takes the locals, and returns a call of it. */
  String method(Map<String, Value> locals, Location place, Consumer<Block> body) {
    String name = name("run");
    method(name, List.of(), locals, place, body);
    return call(name, "depth", locals.values());
  }

  static String call(String name, String first, Collection<Value> others) {
    return Templates.call(name, first, others.stream().map(Value::code).toList());
  }

  JavaSource source() {
    List<String> all = new ArrayList<>(symbols().stream().map(Symbol::source).toList());
    all.addAll(members);
    JavaSource source = new JavaSource(Translation.MAIN);
    for (String line : Templates.rules(all).lines().toList()) {
      Matcher mark = MARK.matcher(line);
      if (mark.find()) {
        source.add(line.substring(0, mark.start()), places.get(Integer.parseInt(mark.group(1))));
      } else {
        source.add(line + "\n");
      }
    }
    return source;
  }
}
