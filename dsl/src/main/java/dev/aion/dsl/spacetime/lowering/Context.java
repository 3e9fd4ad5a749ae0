package dev.aion.dsl.spacetime.lowering;

import dev.aion.dsl.spacetime.flat.Code;
import dev.aion.dsl.spacetime.flat.Memory;
import dev.aion.dsl.spacetime.flat.Term;
import dev.aion.dsl.spacetime.flat.TooComplex;
import dev.aion.dsl.spacetime.flat.Variable;
import dev.aion.dsl.spacetime.scoping.Classes;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.scoping.Scopes;
import dev.aion.dsl.spacetime.syntax.JavaMember;
import dev.aion.dsl.spacetime.syntax.Parameter;
import dev.aion.dsl.spacetime.syntax.Path;
import dev.aion.dsl.spacetime.syntax.Segment;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.spacetime.syntax.SyntaxFactory;
import dev.aion.dsl.spacetime.syntax.Type;
import dev.aion.dsl.spacetime.validation.Codes;
import dev.aion.dsl.spacetime.validation.Findings;
import dev.aion.solver.Cancellation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** What the lowering of one process shares. */
public final class Context {
  private static final int MOST_TERMS = 250_000;

  /** Looking for a near name is slow, so a file full of unknown ones gets few suggestions. */
  private static final int MOST_SUGGESTIONS = 100;

  final Classes classes;
  final Findings findings;
  private final Map<String, Integer> parameters;
  private final Cancellation cancellation;
  private int terms;
  private int variables;
  private int firstOfSpace = -1;

  /** The parameters are those that replace the defaults of the file being checked. */
  public Context(
      Classes classes,
      Findings findings,
      Map<String, Integer> parameters,
      Cancellation cancellation) {
    this.classes = classes;
    this.findings = findings;
    this.parameters = parameters;
    this.cancellation = cancellation;
  }

  /** The parameter's value, as Java. */
  public String value(Parameter parameter) {
    return classes.isHome(parameter) && parameters.containsKey(parameter.getName())
        ? parameters.get(parameter.getName()).toString()
        : Types.number(parameter.getValue()).orElse("0");
  }

  /**
   * The type as Java. A user's class may hide one of the library's, which the library still means.
   */
  public String type(Type type) {
    return (classes.find(type).filter(classes::isLibrary).isPresent() ? Types.LIBRARY + "." : "")
        + Members.text(type);
  }

  void count() {
    cancellation.poll();
    if (++terms > MOST_TERMS) {
      throw new TooComplex("with every `run` written out, it has more than 250,000 statements");
    }
  }

  Variable variable(String name, String type, Memory memory, Code initial) {
    count();

    return new Variable(variables++, name, type, memory, initial);
  }

  boolean suggests() {
    return findings.errors() < MOST_SUGGESTIONS;
  }

  boolean isInSpace() {
    return firstOfSpace >= 0;
  }

  /** Whether a {@code space} body is being lowered, and the variable is not its own. */
  boolean isOutsideSpace(Variable variable) {
    return variable.id() < firstOfSpace;
  }

  Term inSpace(Supplier<Term> body) {
    int before = firstOfSpace;
    firstOfSpace = variables;
    Term term = body.get();
    firstOfSpace = before;
    return term;
  }

  /** Reports the segment after the path's known meanings. */
  void unknown(Path path, List<Symbol> meanings, Frame frame) {
    Segment segment = path.getSegments().get(meanings.size());
    Symbol last = meanings.isEmpty() ? null : meanings.get(meanings.size() - 1);
    if (last != null && !Members.isModule(last)) {
      findings.add(
          Codes.NOT_MODULE,
          "`"
              + last.getName()
              + "` is not a module, so it has no processes. A Java method is called without `run`",
          frame.place(path));
      return;
    }
    List<Symbol> scope =
        !suggests() ? List.of() : last == null ? Scopes.start(path) : Scopes.inside(last, classes);
    boolean process = Scopes.fitting(segment).test(SyntaxFactory.eINSTANCE.createProcess());
    findings.unknown(
        process ? Codes.UNKNOWN_PROCESS : Codes.UNKNOWN_NAME,
        last == null
            ? "No "
                + (process ? "process" : "variable")
                + " `"
                + segment.getName()
                + "` is declared here"
            : "The module `"
                + last.getName()
                + "` has no "
                + (process ? "process" : "member")
                + " `"
                + segment.getName()
                + "`",
        frame.place(segment),
        segment.getName(),
        scope.stream()
            .filter(Scopes.fitting(segment))
            .map(Symbol::getName)
            .filter(Objects::nonNull)
            .toList());
  }

  /** The path's meanings, with a warning for each that another class keeps to itself. */
  List<Symbol> resolve(Path path, Frame frame) {
    List<Symbol> meanings = Scopes.resolve(path, classes);
    for (int at = 1; at < meanings.size(); at++) {
      Symbol member = meanings.get(at);
      if (!(member instanceof JavaMember)
          && !Members.isPublic(member)
          && Members.owner(member) != Members.owner(path)) {
        findings.add(
            Codes.PRIVATE,
            "`"
                + Members.qualifiedName(member)
                + "` is private to its class, as it is not marked `public`",
            frame.place(path.getSegments().get(at)));
      }
    }
    return meanings;
  }
}
