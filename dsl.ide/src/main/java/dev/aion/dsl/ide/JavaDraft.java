package dev.aion.dsl.ide;

import dev.aion.dsl.host.JavaCode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * A model as a Java file that is good enough for asking about names, with the way between the
 * offsets of the two. Its classes stand side by side, and none inside another.
 */
public final class JavaDraft {
  private final String model;
  private final StringBuilder text = new StringBuilder();
  private final List<Copy> copies = new ArrayList<>();

  private record Copy(Span source, int start) {}

  /** An empty draft of the model's text. */
  public JavaDraft(String model) {
    this.model = model;
  }

  /** Adds Java that stands for nothing in the model. */
  public JavaDraft add(String java) {
    text.append(java);
    return this;
  }

  /** Adds a stretch of the model as it is. */
  public JavaDraft copy(Span source) {
    copies.add(new Copy(source, text.length()));
    return add(JavaCode.plainSpaces(source.of(model)));
  }

  String text() {
    return text.toString();
  }

  Optional<Integer> toDraft(int offset) {
    return copies.stream()
        .filter(copy -> copy.source.touches(Span.at(offset)))
        .map(copy -> copy.start + offset - copy.source.start())
        .findFirst();
  }

  Optional<Integer> toModel(int offset) {
    return copies.stream()
        .filter(copy -> copy.start <= offset && offset < copy.start + copy.source.length())
        .map(copy -> copy.source.start() + offset - copy.start)
        .findFirst();
  }

  /**
   * The draft with a probe in place of the rest of the member from an offset on, where it may be
   * half typed. Every other member keeps its offsets, or is moved by the result's growth.
   */
  String probedAt(int offset, String probe) {
    String code = JavaCode.code(text());
    Deque<String> closers = new ArrayDeque<>();
    for (int at = 0; at < offset; at++) {
      char next = code.charAt(at);
      if (next == '(') {
        closers.push(
            code.substring(Math.max(0, at - 10), at).matches("(?s).*\\bfor\\s*") ? ";;);" : ")");
      } else if (next == '[' || next == '{') {
        boolean values = code.substring(Math.max(0, at - 40), at).matches("(?s).*[\\]=]\\s*");
        closers.push(next == '[' ? "]" : values ? "}" : ";}");
      } else if (")]}".indexOf(next) >= 0) {
        closers.poll();
      } else if (!closers.isEmpty()
          && closers.peek().matches(";+\\);")
          && (next == ';' || next == ':')) {
        closers.push(closers.pop().replaceFirst(next == ';' ? ";" : ";+", ""));
      }
    }
    closers.pollLast();
    long braces = closers.stream().filter(each -> each.endsWith("}")).count();
    int end = offset;
    for (long depth = braces;
        end < code.length() && (depth > 0 || braces == 0 && code.charAt(end) != ';');
        end++) {
      depth += code.charAt(end) == '{' ? 1 : code.charAt(end) == '}' ? -1 : 0;
    }
    return text.substring(0, offset) + probe + String.join("", closers) + text.substring(end);
  }
}
