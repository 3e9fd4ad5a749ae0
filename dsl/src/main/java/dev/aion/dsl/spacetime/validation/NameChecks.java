package dev.aion.dsl.spacetime.validation;

import dev.aion.dsl.spacetime.scoping.Links;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.scoping.Scopes;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Declaration;
import dev.aion.dsl.spacetime.syntax.Import;
import dev.aion.dsl.spacetime.syntax.JavaMember;
import dev.aion.dsl.spacetime.syntax.Member;
import dev.aion.dsl.spacetime.syntax.Path;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Run;
import dev.aion.dsl.spacetime.syntax.Segment;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.spacetime.syntax.Type;
import dev.aion.dsl.spacetime.syntax.Universe;
import dev.aion.dsl.spacetime.syntax.Use;
import dev.aion.dsl.xtext.Checks;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.dsl.xtext.SyntaxErrors;
import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Finding;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;

/** Names that mean nothing. Lowering applies the same rules to what it inlines from other files. */
public class NameChecks extends Checks {
  private static final Set<String> PACKAGES = Set.of("java", "javax", "org", "com", "dev");

  @Check
  public void pathsAreKnown(Path path) {
    if (!(path.eContainer() instanceof Universe) && !isArgumentOfBadRun(path)) {
      check(path, new Reporter(diagnostics(), path));
    }
  }

  @Check
  public void modulesHaveClasses(Declaration declaration) {
    if (Members.isModule(declaration)) {
      moduleClass(declaration, new Reporter(diagnostics(), declaration));
    }
  }

  /** Without a process that takes it, nothing says what kind of thing an argument should name. */
  private static boolean isArgumentOfBadRun(Path path) {
    for (EObject call = path.eContainer().eContainer();
        call instanceof Run || call instanceof Use;
        call = call.eContainer()) {
      boolean fits =
          Links.callee(call).orElse(null) instanceof Process process
              && process.getFormals().size() == Links.arguments(call).size();
      if (!fits && (call instanceof Run || Links.namesProcess(((Use) call).getPath()))) {
        return true;
      }
    }
    return false;
  }

  /** Empty after an error. */
  public static Optional<ClassDeclaration> moduleClass(Declaration module, Reporter reporter) {
    Type type = module.getType();
    Optional<ClassDeclaration> found = Links.target(type);
    if (found.isEmpty()) {
      reporter.unknown(
          type,
          Codes.UNKNOWN_CLASS,
          "There is no class `"
              + Members.text(type)
              + "` in this file, the library or the files beside this one");
    }
    return found.filter(each -> isReadable(each, type, reporter));
  }

  /** Whether the class's file parses. If not, that is reported where the class is used. */
  public static boolean isReadable(ClassDeclaration type, EObject use, Reporter reporter) {
    if (Links.isDamaged(type)) {
      Finding finding =
          reporter.error(
              use,
              Codes.UNKNOWN_CLASS,
              "`"
                  + type.getName()
                  + "` is in "
                  + Links.fileName(type)
                  + ", which has syntax errors");
      new SyntaxErrors()
          .of(ModelFile.of(type), Cancellation.NEVER).stream()
              .findFirst()
              .ifPresent(first -> finding.related(first.location(), first.message()));
    }
    return !Links.isDamaged(type);
  }

  /** Checks the path of a {@code run}, a call or a variable, and returns its meanings. */
  public static List<Symbol> check(Path path, Reporter reporter) {
    List<Symbol> meanings = Links.meanings(path);
    for (int at = 1; at < meanings.size(); at++) {
      Symbol member = meanings.get(at);
      if (!(member instanceof JavaMember)
          && !Members.isPublic(member)
          && Members.owner(member) != Members.owner(path)) {
        reporter.warning(
            path.getSegments().get(at),
            Codes.PRIVATE,
            "`"
                + Members.qualifiedName(member)
                + "` is private to its class, as it is not marked `public`",
            "");
      }
    }
    if (meanings.size() < path.getSegments().size()) {
      Symbol last = meanings.isEmpty() ? null : meanings.get(meanings.size() - 1);
      if (Links.namesProcess(path) || !mayBeJava((Use) path.eContainer(), last)) {
        unknown(path.getSegments().get(meanings.size()), last, reporter);
      }
    }
    return meanings;
  }

  /**
   * Whether Java can have what follows the last known symbol of the path, which is null if none is.
   */
  private static boolean mayBeJava(Use use, Symbol last) {
    if (last != null) {
      // Only a single_time field is initialised by the process; Java does the others.
      boolean initialisedByJava =
          EcoreUtil2.getContainerOfType(use, Member.class).getSymbol() instanceof Declaration field
              && !field.getMemory().equals("single_time");
      return !Members.isModule(last) || use.isCall() || initialisedByJava;
    }
    String head = Nodes.text(use.getPath().getSegments().get(0));
    if (use.getPath().getSegments().size() > 1) {
      return Character.isUpperCase(head.charAt(0)) || PACKAGES.contains(head);
    }
    return use.isCall() && Scopes.visible(head, use, 0).stream().noneMatch(Members::isProcess)
        || Members.document(use).getImports().stream()
            .filter(Import::isStatic)
            .map(Import::getPath)
            .anyMatch(path -> path.endsWith("*") || path.endsWith("." + head));
  }

  private static void unknown(Segment segment, Symbol last, Reporter reporter) {
    Path path = (Path) segment.eContainer();
    boolean process =
        Links.namesProcess(path)
            && path.getSegments().get(path.getSegments().size() - 1) == segment;
    String code = process ? Codes.UNKNOWN_PROCESS : Codes.UNKNOWN_NAME;
    String name = " `" + Nodes.text(segment) + "`";
    if (last == null) {
      reporter.unknown(
          segment, code, (process ? "No process" : "No variable") + name + " is declared here");
    } else if (!Members.isModule(last)) {
      reporter.error(
          path,
          Codes.NOT_MODULE,
          "`"
              + last.getName()
              + "` is not a module, so it has no processes. A Java method is called without `run`");
    } else if (Links.moduleClass(last).filter(type -> !Links.isDamaged(type)).isPresent()) {
      reporter.unknown(
          segment,
          code,
          "The module `" + last.getName() + "` has no " + (process ? "process" : "member") + name);
    }
  }
}
