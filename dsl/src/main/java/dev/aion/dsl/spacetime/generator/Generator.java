package dev.aion.dsl.spacetime.generator;

import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.spacetime.lowering.Context;
import dev.aion.dsl.spacetime.lowering.Lowering;
import dev.aion.dsl.spacetime.lowering.Types;
import dev.aion.dsl.spacetime.schedule.Plan;
import dev.aion.dsl.spacetime.scoping.Classes;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.syntax.Import;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.validation.Codes;
import dev.aion.dsl.spacetime.validation.Findings;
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
  private final Classes classes;
  private final Findings findings;
  private final String file;
  private final JavaSource out = new JavaSource(MAIN);

  /** The classes to write, each with the element of the checked file that leads to it. */
  private final Map<ClassDeclaration, EObject> needed = new LinkedHashMap<>();

  public Generator(Context context, Classes classes, Findings findings, String file) {
    this.context = context;
    this.classes = classes;
    this.findings = findings;
    this.file = file;
  }

  /** The Java that runs a process. */
  public JavaSource write(Document document, Process process, Plan plan) {
    return write(
        document,
        () -> {
          String owner = Members.owner(process).getName();
          out.add(Templates.entry(owner, Entries.isRunnable(process)));
          out.add(Templates.process(owner, Lowering.ROOT, Members.qualifiedName(process)));
          Fields fields = new Fields();
          new ClockWriter(plan, fields, out, file).write();
          fields.write(out, file);
          out.add("  }");
        });
  }

  /** Java that runs nothing, but has the same errors as that of each process. */
  public JavaSource sketch(Document document, Map<Process, Plan> plans) {
    return write(
        document,
        () -> {
          if (!plans.isEmpty()) {
            new SketchWriter(out, file).write(plans);
          }
        });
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
            " for the type \\S*(Process0\\.Clock\\S+|" + Pattern.quote(SketchWriter.NAME) + ")", "")
        .replaceAll("method part\\d+\\(boolean\\[], boolean\\[]\\)", "this statement")
        .replaceAll("\\b(" + Types.LIBRARY + "|" + MAIN + ")\\.", "");
  }

  private JavaSource write(Document document, Runnable processes) {
    document.getClasses().forEach(each -> needed.put(each, each));
    document.getClasses().forEach(this::require);
    ClassWriter writer = new ClassWriter(context, classes, out, file);
    Set<String> imported = new HashSet<>();
    for (Import each :
        needed.keySet().stream()
            .map(Classes::document)
            .distinct()
            .flatMap(owner -> owner.getImports().stream())
            .toList()) {
      if (imported.add(each.getPath()) && !isOurs(each)) {
        out.add(
            "import " + (each.isStatic() ? "static " : "") + each.getPath() + ";",
            writer.place(each));
      }
    }
    out.add(Templates.opening(MAIN, Types.LIBRARY));
    writeClasses(writer, false);

    processes.run();
    out.add(Templates.library(Types.LIBRARY, Types.OUTPUT));
    writeClasses(writer, true);
    return out.add("}");
  }

  private void writeClasses(ClassWriter writer, boolean library) {
    needed.forEach(
        (type, anchor) -> {
          if (classes.isLibrary(type) == library) {
            writer.write(type, anchor);
          }
        });
  }

  /** Spacetime's classes need no import, but one may be written. */
  private boolean isOurs(Import line) {
    String name = line.getPath().substring(line.getPath().lastIndexOf('.') + 1);
    return !line.isStatic()
        && (Classes.BUILT_IN.contains(name) || !classes.candidates(name, line).isEmpty());
  }

  private void require(ClassDeclaration user) {
    Set<String> seen = new HashSet<>();
    for (ILeafNode token : Members.tokens(user)) {
      if (token.getGrammarElement() instanceof Keyword || !seen.add(token.getText())) {
        continue;
      }
      List<ClassDeclaration> found = classes.candidates(token.getText(), user);
      if (found.isEmpty() || needed.containsKey(found.get(0))) {
        continue;
      }
      ClassDeclaration type = found.get(0);
      EObject anchor =
          classes.isHome(user)
              ? NodeModelUtils.findActualSemanticObjectFor(token)
              : needed.get(user);
      Optional<ClassDeclaration> rival =
          Stream.concat(found.stream().skip(1), needed.keySet().stream())
              .filter(
                  each ->
                      each.getName().equals(type.getName())
                          && !classes.isLibrary(each)
                          && !classes.isLibrary(type))
              .findFirst();
      if (rival.isPresent()) {
        findings.add(
            Codes.AMBIGUOUS_CLASS,
            "Both "
                + Classes.fileName(type)
                + " and "
                + Classes.fileName(rival.get())
                + " declare a class `"
                + type.getName()
                + "`. Rename one",
            anchor);
      } else if (Classes.isDamaged(type)) {
        findings.add(
            Codes.UNKNOWN_CLASS,
            "`"
                + type.getName()
                + "` is in "
                + Classes.fileName(type)
                + ", which has syntax errors",
            anchor);
      } else {
        needed.put(type, anchor);
        require(type);
      }
    }
  }
}
