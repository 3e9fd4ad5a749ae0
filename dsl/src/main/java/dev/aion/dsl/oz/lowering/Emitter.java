package dev.aion.dsl.oz.lowering;

import dev.aion.dsl.oz.scoping.Scopes;
import dev.aion.dsl.oz.scoping.Symbol;
import dev.aion.dsl.oz.scoping.Syntax;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.oz.machine.Operand;
import dev.aion.solver.oz.machine.Primitive;
import dev.aion.solver.oz.machine.Primitives;
import dev.aion.solver.oz.machine.Site;
import dev.aion.solver.oz.machine.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Where the lowering is: its file, its routine, and the sequence that it is writing. */
final class Emitter {
  private static final int EXCERPT = 50;
  private static final Site PRELUDE = new Site(Location.startOf("prelude.oz"), "", true);

  Frame frame = new Frame(null);
  Scopes scopes;

  /** The key of the slot with the state that a method has reached. */
  Object state;

  Site site;

  private final String file;
  private final Cancellation cancellation;
  private String text;
  private List<Statement> sequence = new ArrayList<>();

  Emitter(String file, Cancellation cancellation) {
    this.file = file;
    this.cancellation = cancellation;
  }

  void enterFile(Scopes fileScopes) {
    scopes = fileScopes;
    text = NodeModelUtils.getNode(scopes.document()).getRootNode().getText();
  }

  /** Attributes what the action emits to the phrase. */
  void at(EObject phrase, Runnable action) {
    cancellation.poll();
    Site outer = site;
    site =
        scopes.prelude() == null
            ? PRELUDE
            : new Site(Nodes.location(file, phrase), excerpt(phrase), false);
    action.run();
    site = outer;
  }

  /** The start of the phrase's first line. */
  String excerpt(EObject phrase) {
    INode node = NodeModelUtils.getNode(phrase);
    int start = node.getOffset();
    int end = Math.max(start, node.getEndOffset());
    String line =
        text.substring(start, Math.min(end, start + EXCERPT)).lines().findFirst().orElse("true");
    return start + line.length() < end ? line.strip() + " ..." : line;
  }

  void emit(Statement statement) {
    sequence.add(statement);
  }

  /** What the action emits, as a sequence of its own. */
  Statement nested(Runnable action) {
    List<Statement> outer = sequence;
    sequence = new ArrayList<>();
    action.run();
    Statement first = Statement.sequence(sequence);
    sequence = outer;
    return first;
  }

  void unify(Operand left, Operand right) {
    emit(Statement.unify(site, left, right));
  }

  void call(Primitive primitive, Operand... arguments) {
    emit(Statement.call(site, new Operand.Constant(primitive), List.of(arguments)));
  }

  /** Evaluates an operand once, into a new slot. */
  Operand.Slot keep(Object key, Operand value) {
    int slot = frame.define(key);
    emit(Statement.let(site, slot, value));
    return new Operand.Slot(frame.use(key));
  }

  /** Gives the symbols their slots, and creates their variables. */
  void declare(Collection<Symbol> symbols) {
    symbols.forEach(frame::define);
    create(symbols);
  }

  /** The prelude's names would mean nothing to the user, so its variables have none. */
  void create(Collection<Symbol> symbols) {
    for (Symbol symbol : symbols) {
      String name = scopes.prelude() == null ? null : symbol.name();
      emit(Statement.let(site, frame.use(symbol), new Operand.Fresh(name)));
    }
  }

  /** Reads a slot here. An actor's copy keeps only the slots that its statement reads. */
  Operand slot(Object key) {
    return new Operand.Slot(frame.use(key));
  }

  Operand variable(Symbol symbol) {
    return symbol
        .primitive()
        .<Operand>map(entry -> new Operand.Constant(entry.value()))
        .orElseGet(() -> slot(symbol));
  }

  Symbol meaning(Identifier identifier) {
    return scopes.meaning(identifier).orElseThrow();
  }

  /** The variable that an infix operator applies. */
  Symbol operator(String token, Phrase place) {
    return scopes.lookUp(Syntax.ascii(token), place).orElseThrow();
  }

  /** The one among the choices that the operator stands for, unless the program has its own. */
  <T> Optional<T> builtIn(
      String token, Phrase place, T[] choices, Function<T, Primitive> primitive) {
    Optional<Object> meant =
        scopes
            .lookUp(Syntax.ascii(token), place)
            .flatMap(Symbol::primitive)
            .map(Primitives.Entry::value);
    return Arrays.stream(choices)
        .filter(each -> primitive.apply(each) == meant.orElse(null))
        .findAny();
  }
}
