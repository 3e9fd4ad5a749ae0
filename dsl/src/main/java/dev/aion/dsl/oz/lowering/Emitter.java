package dev.aion.dsl.oz.lowering;

import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.scoping.Declarations;
import dev.aion.dsl.oz.scoping.OzScopeProvider;
import dev.aion.dsl.oz.scoping.Variables;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Cancellation;
import dev.aion.solver.oz.model.Operand;
import dev.aion.solver.oz.model.Statements;
import dev.aion.solver.oz.runtime.Primitive;
import dev.aion.solver.oz.runtime.Statement;
import dev.aion.solver.oz.store.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Where the lowering is: its routine, and the sequence that it is writing. */
final class Emitter {
  private static final int EXCERPT = 50;

  Frame frame = new Frame(null);

  /** The key of the slot with the state that a method has reached. */
  Object state;

  Site site;

  private final OzScopeProvider scopes;
  private final Cancellation cancellation;

  private List<Statement> sequence = new ArrayList<>();

  Emitter(OzScopeProvider scopes, Cancellation cancellation) {
    this.scopes = scopes;
    this.cancellation = cancellation;
  }

  /** Attributes what the action emits to the phrase. */
  void at(EObject phrase, Runnable action) {
    cancellation.poll();
    Site outer = site;
    site = new Site(Nodes.location(phrase), excerpt(phrase), ModelFile.of(phrase).isLibrary());
    action.run();
    site = outer;
  }

  /** The start of the phrase's first line. */
  String excerpt(EObject phrase) {
    INode node = NodeModelUtils.getNode(phrase);
    String text = ModelFile.of(phrase).source().text();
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
    emit(Statements.unify(site, left, right));
  }

  void call(Primitive primitive, Operand... arguments) {
    emit(Statements.call(site, new Operand.Constant(primitive), List.of(arguments)));
  }

  /** Evaluates an operand once, into a new slot. */
  Operand.Slot keep(Object key, Operand value) {
    int slot = frame.define(key);
    emit(Statements.let(site, slot, value));
    return new Operand.Slot(frame.use(key));
  }

  /** The variables that a construct declares. */
  static Collection<Identifier> declaredBy(EObject scope) {
    return Declarations.of(scope).declaredBy(scope);
  }

  /** Gives the variables that a construct declares their slots, and creates them. */
  void declare(EObject scope) {
    Collection<Identifier> variables = declaredBy(scope);
    variables.forEach(frame::define);
    create(variables);
  }

  /** The prelude's names would mean nothing to the user, so its variables have none. */
  void create(Collection<Identifier> variables) {
    for (Identifier variable : variables) {
      String name = Variables.isPredefined(variable) ? null : Syntax.name(variable);
      emit(Statements.let(site, frame.use(variable), new Operand.Fresh(name)));
    }
  }

  /** Creates the variables before all else in the sequence. */
  void createFirst(Collection<Identifier> variables) {
    create(variables);
    Collections.rotate(sequence, variables.size());
  }

  /** Reads a slot here. An actor's copy keeps only the slots that its statement reads. */
  Operand slot(Object key) {
    return new Operand.Slot(frame.use(key));
  }

  Operand variable(Identifier variable) {
    Optional<Object> value = Variables.builtIn(variable);
    return value.isPresent() ? new Operand.Constant(value.get()) : slot(variable);
  }

  /** The procedure that an infix operator applies. */
  Operand operator(String token, Phrase place) {
    return variable(scopes.operator(token, place));
  }

  /** The one among the choices that the operator stands for, unless the program has its own. */
  <T> Optional<T> builtIn(
      String token, Phrase place, T[] choices, Function<T, Primitive> primitive) {
    Object meant = Variables.builtIn(scopes.operator(token, place)).orElse(null);
    return Arrays.stream(choices).filter(each -> primitive.apply(each) == meant).findAny();
  }
}
