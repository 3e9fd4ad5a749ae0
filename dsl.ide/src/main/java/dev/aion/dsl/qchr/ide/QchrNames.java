package dev.aion.dsl.qchr.ide;

import dev.aion.dsl.host.JavaCode;
import dev.aion.dsl.ide.Names;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.qchr.parser.HostCode;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.qchr.analysis.Linker;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Definition;
import dev.aion.solver.qchr.model.Modules;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.resource.XtextResource;

/**
 * Constraints, parameters, Java methods, rule names and variables, and the words that are built in.
 */
public class QchrNames implements Names {
  private static final Pattern JAVA_WORD =
      Pattern.compile("(?<![\\p{L}\\d_$.])[\\p{L}_$][\\p{L}\\d_$]*+");
  private static final Set<String> JAVA_KEYWORDS =
      Set.of(
          ("java state import public private static final class record enum new return if else for while do switch case"
                  + " break continue throw try catch void boolean byte short char int long double true false null")
              .split(" "));

  @Override
  public List<Name> find(XtextResource resource) {
    return new Finder(Reading.of(resource, Cancellation.NEVER), (ModelFile) resource).find();
  }

  @Override
  public Map<ModelFile, List<Name>> findInLoaded(XtextResource resource) {
    Reading reading = Reading.of(resource, Cancellation.NEVER);
    Map<ModelFile, List<Name>> names = new LinkedHashMap<>();
    reading.files().stream()
        .skip(1)
        .forEach(file -> names.put(file, new Finder(reading, file).find()));
    return names;
  }

  @Override
  public boolean isSharedSymbol(Object symbol) {
    return symbol instanceof Defined;
  }

  @Override
  public boolean areComplete(XtextResource resource) {
    return Names.super.areComplete(resource)
        && !Reading.of(resource, Cancellation.NEVER).isHalfTyped();
  }

  /** A constraint or a predicate, by where it is introduced, which every file agrees on. */
  record Defined(Optional<Path> file, int line, int column) {
    static Defined at(Location place, Reading reading) {
      Optional<Path> path =
          reading.files().stream()
              .filter(each -> each.source().name().equals(place.file()))
              .findFirst()
              .flatMap(ModelFile::path);
      return new Defined(path, place.line(), place.column());
    }
  }

  private static final class Finder {

    private final Reading reading;
    private final Map<Integer, Name> names = new TreeMap<>();

    private final ModelFile file;
    private final Linker linker;

    Finder(Reading reading, ModelFile file) {
      this.reading = reading;
      this.file = file;
      linker = new Linker(reading.modules());
    }

    List<Name> find() {
      for (Declaration each : reading.declarations().values()) {
        add(each.location(), symbol(each.indicator()), Style.FUNCTION, true);
      }
      for (Definition each : reading.definitions().values()) {
        add(each.location(), symbol(each.indicator()), Style.FUNCTION, true);
        for (Clause clause : each.clauses()) {
          add(clause.head().nameLocation(), symbol(each.indicator()), Style.FUNCTION, false);
          goal(clause.body(), each.module());
        }
      }
      for (HostCode.Method each : reading.host().methods().values()) {
        add(each.location(), each.indicator(), Style.FUNCTION, true);
      }
      for (Reading.Parameter each : reading.parameters().values()) {
        add(each.location(), List.of(each.name()), Style.CONSTANT, true);
      }
      for (int at = 0; at < reading.rules().size(); at++) {
        Rule rule = reading.rules().get(at);
        String module = reading.moduleOf(at);
        rule.constraints().forEach(head -> goal(head, module));
        rule.goals().forEach(goal -> goal(goal, module));
        rule.quantifiers().forEach(each -> each.range().forEach(this::value));
      }
      reading.goal().ifPresent(goal -> goal(goal, Modules.MAIN));
      reading.startup().forEach(each -> goal(each.term(), each.module()));
      reading.mentions().forEach(each -> goal(each.term(), each.module()));
      reading.clauses().forEach(each -> clause(each.term()));
      reading.host().blocks().stream()
          .filter(this::isHere)
          .forEach(block -> java(Span.of(block, file)));
      return List.copyOf(names.values());
    }

    private void add(Location place, Object symbol, Style style, boolean declares) {
      if (isHere(place)) {
        add(Span.of(place, file), symbol, style, declares);
      }
    }

    private boolean isHere(Location place) {
      return place.file().equals(file.source().name());
    }

    /** What a linked name and arity stand for. */
    private Object symbol(String indicator) {
      return Optional.ofNullable(reading.declarations().get(indicator))
          .map(Declaration::location)
          .or(
              () ->
                  Optional.ofNullable(reading.definitions().get(indicator))
                      .map(Definition::location))
          .<Object>map(place -> Defined.at(place, reading))
          .orElse(indicator);
    }

    private void add(Span span, Object symbol, Style style, boolean declares) {
      names.putIfAbsent(span.start(), new Name(span, symbol, style, declares));
    }

    private void clause(Term clause) {
      Set<String> seen = new HashSet<>();
      for (Term part : clause.subterms()) {
        if (part instanceof Term.Variable variable) {
          Object symbol = List.of(clause.location(), variable.name());
          add(part.location(), symbol, Style.LOCAL, seen.add(variable.name()));
        } else if (part instanceof Term.Compound call) {
          boolean directive = clause.is(":-", 1) && part == clause.argument(0);
          if (directive || call.name().matches("<exists>|<forall>|<=>|==>|pragma")) {
            add(call.nameLocation(), call.nameLocation(), Style.KEYWORD, false);
          } else if (clause.is("@", 2) && part == clause.argument(0) && call.arity() == 0) {
            add(call.nameLocation(), call.nameLocation(), Style.TYPE, true);
          } else if (call.arity() == 0
              && reading.parameters().containsKey(call.name())
              && !clause.is(":-", 1)) {
            add(call.nameLocation(), List.of(call.name()), Style.CONSTANT, false);
          }
        }
      }
    }

    private void goal(Term written, String module) {
      linker.calls(linker.goal(written, module), false, (call, caught) -> call(call));
    }

    private void call(Term.Compound call) {
      Optional<Object> builtIn =
          Builtin.of(call)
              .<Object>map(each -> each)
              .or(() -> reading.modules().inLibrary(call.indicator()));
      boolean spelled =
          isHere(call.nameLocation())
              && Span.of(call.nameLocation(), file)
                  .of(file.source().text())
                  .replace("'", "")
                  .equals(
                      call.name()
                          .substring(
                              call.name().matches("\\w+:.+") ? call.name().indexOf(':') + 1 : 0));
      if (spelled && builtIn.isEmpty()) {
        add(call.nameLocation(), symbol(call.indicator()), Style.FUNCTION, false);
      } else if (spelled && call.name().matches("(library:\\p{L}|(?!library:)\\p{L}).*")) {
        add(call.nameLocation(), builtIn.get(), Style.KEYWORD, false);
      }
      String modes = reading.modules().modes(call.indicator());
      for (int at = 0; at < call.arity(); at++) {
        value(call.argument(at));
        if (modes.startsWith(":", at)) {
          named(call.argument(at), Modules.MAIN);
        }
      }
    }

    /** A clause, a head or a constraint that is an argument. */
    private void named(Term term, String module) {
      if (term.is(":", 2) && term.argument(0) instanceof Term.Compound inner) {
        named(term.argument(1), inner.name());
      } else {
        (term.is(":-", 2) ? term.arguments() : List.of(term)).forEach(part -> goal(part, module));
      }
    }

    private void value(Term term) {
      for (Term part : term.subterms()) {
        if (part instanceof Term.Compound call
            && reading.host().function(call).isPresent()
            && !(call.arity() == 0 && reading.parameters().containsKey(call.name()))) {
          add(call.nameLocation(), call.indicator(), Style.FUNCTION, false);
        }
      }
    }

    private void java(Span block) {
      int offset = block.start();
      String code = JavaCode.code(block.of(file.source().text()));
      for (Matcher word = JAVA_WORD.matcher(code); word.find(); ) {
        Span span = new Span(offset + word.start(), offset + word.end());
        String name = word.group();
        List<String> methods =
            reading.host().methods().keySet().stream()
                .filter(each -> each.startsWith(name + "/"))
                .toList();
        if (JAVA_KEYWORDS.contains(name)) {
          add(span, span, Style.KEYWORD, false);
        } else if (code.startsWith("(", word.end()) && methods.size() == 1) {
          add(span, methods.get(0), Style.FUNCTION, false);
        } else if (reading.parameters().containsKey(name)) {
          add(span, List.of(name), Style.CONSTANT, false);
        }
      }
    }
  }
}
