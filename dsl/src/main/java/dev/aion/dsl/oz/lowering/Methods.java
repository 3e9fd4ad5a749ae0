package dev.aion.dsl.oz.lowering;

import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.syntax.Attribute;
import dev.aion.dsl.oz.syntax.Binary;
import dev.aion.dsl.oz.syntax.Creation;
import dev.aion.dsl.oz.syntax.Method;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.oz.syntax.Send;
import dev.aion.solver.oz.builtins.Instance;
import dev.aion.solver.oz.model.Operand;
import java.util.ArrayList;
import java.util.List;

/** Compiles objects. A method passes its object's state along in the order of its text. */
final class Methods {
  private final Emitter code;
  private final Lowering lowering;
  private Object self;

  Methods(Emitter code, Lowering lowering) {
    this.code = code;
    this.lowering = lowering;
  }

  void create(Creation creation) {
    List<Operand> arguments = new ArrayList<>();
    creation.getParents().forEach(parent -> arguments.add(lowering.operand(parent)));
    creation.getMethods().forEach(each -> code.at(each, () -> arguments.add(method(each))));
    arguments.add(lowering.operand(creation.getVariable()));
    code.call(
        Instance.creator(
            Syntax.name(creation.getVariable()),
            creation.getParents().size(),
            creation.getMethods().stream().map(Syntax::selector).toList()),
        arguments.toArray(Operand[]::new));
  }

  private Operand method(Method method) {
    Object outerSelf = self;
    Object outerState = code.state;
    Object last = new Object();
    self = new Object();
    code.state = new Object();
    List<Object> arguments = new ArrayList<>(List.of(self, code.state, last));
    arguments.addAll(lowering.keys(method.getHead()));
    Operand procedure =
        lowering.routine(
            Syntax.atom(method.getLabel()),
            arguments,
            () -> {
              lowering.block(method.getBody(), null);
              code.unify(code.slot(last), code.slot(code.state));
            },
            () -> null);
    self = outerSelf;
    code.state = outerState;
    return procedure;
  }

  /** {@code self} or {@code @name}. */
  Operand read(Phrase phrase) {
    if (!(phrase instanceof Attribute attribute)) {
      return code.slot(self);
    }
    Operand value = code.keep(new Object(), new Operand.Fresh(null));
    Operand name = new Operand.Constant(Syntax.atom(attribute.getAttribute()));
    code.call(Instance.ACCESS, code.slot(code.state), name, value);
    return value;
  }

  /** {@code name <- value} or {@code <<message>>}. */
  void change(Phrase phrase) {
    Object after = new Object();
    Operand next = code.keep(after, new Operand.Fresh(null));
    if (phrase instanceof Binary assignment) {
      Operand name = lowering.operand(assignment.getLeft());
      Operand value = lowering.operand(assignment.getRight());
      code.call(Instance.ASSIGN, code.slot(code.state), name, value, next);
    } else {
      Operand message = lowering.operand(((Send) phrase).getMessage());
      code.call(Instance.SEND, code.slot(self), message, code.slot(code.state), next);
    }
    code.state = after;
  }
}
