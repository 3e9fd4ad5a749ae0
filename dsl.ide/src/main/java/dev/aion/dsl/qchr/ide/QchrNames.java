package dev.aion.dsl.qchr.ide;

import dev.aion.dsl.host.JavaCode;
import dev.aion.dsl.ide.Names;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.qchr.parser.HostCode;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.util.HashSet;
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
    return new Finder(resource).find();
  }

  private static final class Finder {

    private final Reading reading;
    private final Map<Integer, Name> names = new TreeMap<>();

    Finder(XtextResource resource) {

      reading = Reading.of(resource, Cancellation.NEVER);
    }

    List<Name> find() {
      for (Declaration each : reading.declarations().values()) {
        add(each.location(), each.indicator(), Style.FUNCTION, true);
      }
      for (HostCode.Method each : reading.host().methods().values()) {
        add(each.location(), each.indicator(), Style.FUNCTION, true);
      }
      for (Reading.Parameter each : reading.parameters().values()) {
        add(each.location(), List.of(each.name()), Style.CONSTANT, true);
      }
      for (Rule rule : reading.rules()) {
        rule.constraints().forEach(this::goal);
        rule.guard().forEach(this::goal);
        rule.body().forEach(this::goal);
        rule.bounds().forEach(this::value);
      }
      reading.goal().ifPresent(this::goal);
      reading.clauses().forEach(this::clause);
      reading.host().blocks().forEach(block -> java(Span.of(block, reading.file())));
      return List.copyOf(names.values());
    }

    private void add(Location place, Object symbol, Style style, boolean declares) {
      add(Span.of(place, reading.file()), symbol, style, declares);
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

    private void goal(Term goal) {
      if (goal instanceof Term.Compound call) {
        Optional<Builtin> builtin = Builtin.of(call);
        if (builtin.isEmpty()) {
          add(call.nameLocation(), call.indicator(), Style.FUNCTION, false);
        } else if (Character.isLetter(call.name().charAt(0))) {
          add(call.nameLocation(), builtin.get(), Style.KEYWORD, false);
        }
        call.arguments()
            .forEach(builtin.filter(Builtin::isControl).isPresent() ? this::goal : this::value);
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
      String code = JavaCode.code(block.of(reading.file().source().text()));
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
