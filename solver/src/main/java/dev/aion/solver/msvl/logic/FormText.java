package dev.aion.solver.msvl.logic;

import java.util.List;
import java.util.function.IntFunction;

/** Writes a formula as a property block would, cut short if it is long. */
final class FormText {
  private static final int LONGEST = 400;

  private final NormalForms forms;
  private final IntFunction<String> names;
  private final StringBuilder text = new StringBuilder();

  private FormText(NormalForms forms, IntFunction<String> names) {
    this.forms = forms;
    this.names = names;
  }

  /** The names are those of the conditions, by their bits. */
  static String of(Form form, NormalForms forms, IntFunction<String> names) {
    StringBuilder text = new FormText(forms, names).add(form, false).text;
    return text.length() > LONGEST ? text.substring(0, LONGEST) + " ..." : text.toString();
  }

  private FormText add(String words) {
    text.append(words);
    return this;
  }

  private FormText add(Form form, boolean inner) {
    if (text.length() > LONGEST) {
      return this;
    }
    List<Form> parts = form.operands;
    return switch (form.kind) {
      case TRUE -> add("true");
      case CONDITION -> add(names.apply((int) form.number));
      case LENGTH ->
          add(form.number == 0 ? "empty" : form.number == 1 ? "skip" : "len(" + form.number + ")");
      case NOT -> negation(form.first(), inner);
      case OR -> joined(parts, " or ", inner);
      case NEXT -> call("next", form.first());
      case CHOP ->
          form.first() == forms.truth ? call("som", form.last()) : joined(parts, "; ", inner);
      case STAR -> call("", form.first()).add("#");
      case PROJECTION ->
          add("{")
              .joined(parts.subList(0, parts.size() - 1), ", ", false)
              .add("} prj {")
              .add(form.last(), false)
              .add("}");
      case MERGE, MERGES -> throw new IllegalArgumentException("Only a Refuter has such a formula");
    };
  }

  private FormText negation(Form form, boolean inner) {
    if (form.kind == Form.Kind.OR) {
      return joined(form.operands.stream().map(forms::not).toList(), " and ", inner);
    } else if (form.kind == Form.Kind.CHOP && form.first() == forms.truth) {
      return call("alw", forms.not(form.last()));
    } else if (form.kind == Form.Kind.LENGTH && form.number == 0) {
      return add("more");
    } else if (form.kind == Form.Kind.STAR) {
      return call("!", form);
    }
    return form == forms.truth ? add("false") : add("!").add(form, true);
  }

  private FormText call(String name, Form operand) {
    return add(name + "(").add(operand, false).add(")");
  }

  private FormText joined(List<Form> parts, String separator, boolean inner) {
    add(inner ? "(" : "");
    for (int at = 0; at < parts.size(); at++) {
      add(at == 0 ? "" : separator).add(parts.get(at), true);
    }
    return add(inner ? ")" : "");
  }
}
