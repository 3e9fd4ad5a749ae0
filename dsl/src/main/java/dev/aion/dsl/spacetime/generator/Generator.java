package dev.aion.dsl.spacetime.generator;

import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.spacetime.lowering.Context;
import dev.aion.dsl.spacetime.lowering.Fragments;
import dev.aion.dsl.spacetime.lowering.Lowering;
import dev.aion.dsl.spacetime.scoping.Entries;
import dev.aion.dsl.spacetime.scoping.Links;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.syntax.Import;
import dev.aion.dsl.spacetime.syntax.JavaText;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Segment;
import dev.aion.dsl.spacetime.syntax.Type;
import dev.aion.dsl.spacetime.validation.Codes;
import dev.aion.dsl.spacetime.validation.NameChecks;
import dev.aion.dsl.spacetime.validation.Reporter;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.spacetime.analysis.Plan;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Writes a file's classes, those that they use, and the planned processes as one Java file. */
public final class Generator {
  /** The generated class. */
  public static final String MAIN = "CompiledStrategy";

  private final Context context;
  private final Document document;
  private final Reporter reporter;
  private final JavaSource out = new JavaSource(MAIN);

  /** The classes to write, each with the way that the entry leads to it. */
  private final Map<ClassDeclaration, Reporter> needed = new LinkedHashMap<>();

  public Generator(Document document, Context context, Diagnostics diagnostics) {
    this.document = document;
    this.context = context;
    reporter = new Reporter(diagnostics, document);
  }

  /** The Java that runs a process. */
  public JavaSource write(Process process, Plan plan) {
    open();
    String owner = Members.owner(process).getName();
    out.add(Templates.entry(owner, Entries.isRunnable(process)));
    out.add(Templates.process(owner, Lowering.ROOT, Members.qualifiedName(process)));
    ClockWriter.write(plan, out);
    out.add("  }");
    return close();
  }

  /** Java that runs nothing, but has the same errors as that of each process. */
  public JavaSource sketch(Map<Process, Plan> plans) {
    open();
    if (!plans.isEmpty()) {
      new SketchWriter(out).write(plans);
    }
    return close();
  }

  /** Whether its cells need holders, and so cannot be a sketch's local variables. */
  public static boolean isTooLargeToSketch(Plan plan) {
    return plan.cells().anyMatch(cell -> cell.holder() > 0)
        || plan.universes().stream().anyMatch(Generator::isTooLargeToSketch);
  }

  /** One of Java's messages, without the names of generated classes. */
  public static String plain(String message) {
    if (message.contains("begin(int, Restorable<?>)")) {
      return "A `world_line` variable needs a type that implements Restorable";
    }
    return message
        .replaceAll(
            " for the type \\S*(Process0\\.Clock\\S+|" + Pattern.quote(Sketch.NAME) + ")", "")
        .replaceAll("method part\\d+\\(boolean\\[], boolean\\[]\\)", "this statement")
        .replaceAll("\\b(" + Fragments.LIBRARY + "|" + MAIN + ")\\.", "");
  }

  private void open() {
    document.getClasses().forEach(each -> needed.put(each, reporter.through(each)));
    document.getClasses().forEach(this::requireUsed);
    Set<String> imported = new HashSet<>();
    for (Document file : needed.keySet().stream().map(Members::document).distinct().toList()) {
      for (Import each : file.getImports()) {
        if (imported.add(each.getPath()) && !isOurs(each)) {
          out.add(Templates.importing(each.isStatic(), each.getPath()), ClassWriter.place(each));
        }
      }
    }
    out.add(Templates.opening(MAIN));
    writeClasses(false);
  }

  private JavaSource close() {
    out.add(Templates.library());
    writeClasses(true);
    return out.add("}");
  }

  private void writeClasses(boolean library) {
    for (ClassDeclaration type : needed.keySet()) {
      if (Links.isLibrary(type) == library) {
        new ClassWriter(context, out).write(type, needed.get(type));
      }
    }
  }

  /** Spacetime's classes need no import, but one may be written. */
  private static boolean isOurs(Import line) {
    String name = line.getPath().substring(line.getPath().lastIndexOf('.') + 1);
    return !line.isStatic()
        && (Members.BUILT_IN.contains(name) || !Links.classes(name, line).isEmpty());
  }

  /** Adds the classes that this one links to, or names in its Java. */
  private void requireUsed(ClassDeclaration user) {
    Set<String> seen = new HashSet<>();
    for (ILeafNode token : Members.tokens(user)) {
      EObject use = NodeModelUtils.findActualSemanticObjectFor(token);
      boolean mayBeClass =
          use instanceof Type
              || use instanceof JavaText
              || use instanceof Segment segment && segment.getTarget() instanceof ClassDeclaration;
      if (mayBeClass
          && !(token.getGrammarElement() instanceof Keyword)
          && seen.add(token.getText())) {
        List<ClassDeclaration> found = Links.classes(token.getText(), user);
        if (!found.isEmpty() && !needed.containsKey(found.get(0))) {
          require(found, use, needed.get(user));
        }
      }
    }
  }

  /** All of a model's own classes end up in one Java class, so their names must differ. */
  private void require(List<ClassDeclaration> found, EObject use, Reporter from) {
    ClassDeclaration type = found.get(0);
    Optional<ClassDeclaration> rival =
        Stream.concat(found.stream().skip(1), needed.keySet().stream())
            .filter(each -> each.getName().equals(type.getName()) && !Links.isLibrary(each))
            .findFirst();
    if (rival.isPresent() && !Links.isLibrary(type)) {
      String files = Links.fileName(type) + " and " + Links.fileName(rival.get());
      from.error(
          use,
          Codes.AMBIGUOUS_CLASS,
          "Both " + files + " declare a class `" + type.getName() + "`. Rename one");
    } else if (NameChecks.isReadable(type, use, from)) {
      needed.put(type, from.through(use));
      requireUsed(type);
    }
  }
}
