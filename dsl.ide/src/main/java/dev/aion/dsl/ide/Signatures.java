package dev.aion.dsl.ide;

import dev.aion.dsl.xtext.ModelFile;
import java.util.List;

/** What a language's calls take. One that has none need not bind a subclass. */
public class Signatures {
  /**
   * A bracket that is open at the caret, and the name that goes with it.
   *
   * @param name before the bracket or, for a curly one, after it
   * @param offset where the name starts
   * @param arguments those up to the caret, with zeros in place of all that is in inner brackets
   */
  public record Call(char bracket, String name, int offset, String arguments) {}

  /** One way to call something: its parameters, and the text around and between them. */
  public record Signature(String head, List<String> parameters, String separator, String tail) {
    /** For a name with its parameters in round brackets. */
    public Signature(String name, List<String> parameters) {
      this(name + "(", parameters, ", ", ")");
    }

    public String label() {
      return head + String.join(separator, parameters) + tail;
    }

    /** Where the label has a parameter. */
    public Span parameter(int index) {
      int start =
          head.length()
              + parameters.stream()
                  .limit(index)
                  .mapToInt(each -> each.length() + separator.length())
                  .sum();
      return new Span(start, start + parameters.get(index).length());
    }
  }

  /**
   * The ways to make the call, in a text that may not parse.
   *
   * @param symbol what {@link Names} says that the name means; null if it says nothing
   */
  public List<Signature> of(Call call, Object symbol, ModelFile file) {
    return List.of();
  }

  /** Which argument is being written, counted from 0; negative if the call is not the nearest. */
  public int argument(Call call) {
    return (int) call.arguments.chars().filter(each -> each == ',').count();
  }
}
