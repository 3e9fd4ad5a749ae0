package dev.aion.dsl.qchr.parser;

import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.checking.Finding;
import dev.aion.solver.qchr.model.Modules;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.Operators;
import dev.aion.solver.qchr.term.Text;
import java.nio.file.InvalidPathException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the entry's clauses in order, and those of each file that a directive loads. */
final class Loader {
  /** Words that are prefix operators only at the start of a directive. */
  private static final Set<String> DECLARING =
      Set.of(
          "param",
          "constraints",
          "discontiguous",
          "multifile",
          "meta_predicate",
          "public",
          "table",
          "thread_local",
          "handler",
          "chr_declaration",
          "module_transparent");

  private static final Set<String> SOLVERS = Set.of("clpfd", "clpr", "clpq", "clpb");
  private static final Pattern CHR_PLUS_PLUS =
      Pattern.compile(
          "(?m)^[^%'\"\\n]*(?:<chr\\s++name\\s*+=|(?:<=>|==>|=>>)[^'\"\\n]*;;\\s*+$)|^\\s*+;;\\s*+$|\\);;\\s*+$");

  final Diagnostics mistakes = new Diagnostics();
  final Damage damage = new Damage();
  final Directives directives = new Directives(damage);
  final HostCode host = new HostCode();
  final List<Written> clauses = new ArrayList<>();
  final List<ModelFile> files = new ArrayList<>();

  /** The positions in {@link #clauses} before which one could not be read. */
  final BitSet gaps = new BitSet();

  /** Whether some clause could not be read. */
  boolean halfTyped;

  private final Cancellation cancellation;
  private final Map<ModelFile, String> modules = new HashMap<>();
  private final Map<ModelFile, List<Term>> exportedOperators = new HashMap<>();
  private final Deque<ModelFile> open = new ArrayDeque<>();

  Loader(ModelFile entry, Cancellation cancellation) {
    this.cancellation = cancellation;
    if (chrPlusPlus(entry).isEmpty()) {
      read(entry);
    }
  }

  /** What to say of a file that is written for CHR++, the system of the paper's authors. */
  static Optional<Finding> chrPlusPlus(ModelFile file) {
    String text = file.source().text();
    if (file.getErrors().isEmpty() || !text.contains(";;")) {
      return Optional.empty();
    }
    return CHR_PLUS_PLUS
        .matcher(text)
        .results()
        .findFirst()
        .map(
            found ->
                Finding.error(
                    file.location(found.start(), found.end()),
                    Codes.UNSUPPORTED,
                    "This is CHR++, which embeds rules in C++; Aion has Prolog's syntax. End a rule with `.` for `;;`, write `=` for `%=`, `true` and `fail` for `success()` and `failure()`, `:- chr_constraint c(+int).` for `<chr_constraint>`, and `Heads <exists>[X, Low, High] Body` for `exists(X, Low, High, Body)`, and likewise `<forall>`. C++ becomes a `java { ... }` block"));
  }

  private void read(ModelFile file) {
    if (!files.contains(file)) {
      files.add(file);
    }
    open.push(file);
    for (Item block : new Clauses(file, mistakes, cancellation, this::readClause).blocks) {
      host.read(block, file, damage.hasBrace ? new Diagnostics() : mistakes);
      if (damage.hasBrace) {
        damage.add(block.text());
      }
    }
    open.pop();
  }

  /** The term of a clause's items, with the operators in force. */
  Optional<Term> term(List<Item> items, String text, ModelFile file, Diagnostics diagnostics) {
    Operators operators = directives.operators;
    if (items.size() > 1
        && (items.get(0).is(":-") || items.get(1).is("param"))
        && DECLARING.contains(items.get(1).text())) {
      operators = operators.with(1150, "fx", items.get(1).text());
    }
    List<Item> words =
        text.chars().allMatch(letter -> letter <= '~') ? items : Item.joinSigns(items, operators);
    return TermReader.read(words, operators, file::location, diagnostics).map(directives::quoted);
  }

  private void readClause(List<Item> items, String text) {
    boolean excused = damage.mayHaveOperatorOf(text);
    Optional<Term> read =
        items.isEmpty()
            ? Optional.empty()
            : term(items, text, open.peek(), excused ? new Diagnostics() : mistakes);
    if (read.isEmpty()) {
      halfTyped = true;
      damage.add(text);
      if (!excused) {
        gaps.set(clauses.size());
      }
      return;
    }
    boolean declaring =
        read.get().is("?-", 1)
            && (read.get().argument(0).is("op", 3) || read.get().argument(0).is("use_module", 1));
    Term clause = declaring ? ((Term.Compound) read.get()).named(":-") : read.get();
    clauses.add(new Written(clause, directives.module));
    try {
      if (clause.is(":-", 1)) {
        directive(clause.argument(0));
      } else if (clause.is("op", 3) || clause.is("-", 1) && clause.argument(0).is("op", 3)) {
        // It lacks its `:-`, which is reported later.
        damage.add(text);
      }
    } catch (Misreading mistake) {
      mistake.addTo(mistakes);
      if (mistake.code.equals(Codes.MALFORMED)) {
        damage.add(text);
      }
    }
  }

  private void directive(Term directive) throws Misreading {
    List<Term> parts = directive.split(",");
    if (parts.size() > 1
        && parts.stream().allMatch(part -> part.variables().isEmpty() || declares(part))
        && parts.stream().anyMatch(Loader::declares)) {
      for (Term part : parts) {
        directive(part);
      }
      return;
    }
    switch (directive instanceof Term.Compound call ? call.indicator() : "") {
      case "module/2" -> module(directive);
      case "[|]/2" -> loadAll(directive, directive);
      case "use_module/1",
          "use_module/2",
          "ensure_loaded/1",
          "consult/1",
          "reexport/1",
          "include/1" ->
          loadAll(directive.argument(0), directive);
      default -> directives.read(directive);
    }
  }

  /** Whether a part of a directive takes effect while the file is being read. */
  private static boolean declares(Term part) {
    return part instanceof Term.Compound call
        && call.name()
            .matches(
                "op|chr_.*|param|tabling|module|use_module|ensure_loaded|consult|include|dynamic|style_check|encoding|set_prolog_flag")
        && !call.name().matches("chr_(show_store|trace|notrace|leash)");
  }

  private void module(Term directive) throws Misreading {
    if (!(directive.argument(0) instanceof Term.Compound name)
        || name.is(Modules.LIBRARY, 0) && open.size() > 1) {
      throw Misreading.malformed(
          directive.argument(0), "A module's name is an atom other than `library`");
    }
    if (open.size() == 1) {
      directives.names.entry = name.is(Modules.LIBRARY, 0) ? Modules.MAIN : name.name();
    } else {
      directives.module = directives.names.canonical(name.name());
    }
    modules.put(open.peek(), directives.module);
    directives.names.export(directives.module, directive.argument(1));
    directives.mention(directive.argument(1));
    List<Term> operators =
        directive.argument(1).elements().orElse(List.of()).stream()
            .filter(each -> each.is("op", 3))
            .toList();
    exportedOperators.put(open.peek(), operators);
    for (Term operator : operators) {
      directives.operator(operator);
    }
  }

  private void loadAll(Term names, Term directive) throws Misreading {
    for (Term name : names.elements().orElse(List.of(names))) {
      if (!name.is("library", 1)) {
        load(find(name), name, directive);
      } else {
        String library = path(name.argument(0)).replace("clp/", "");
        if (SOLVERS.contains(library)) {
          mistakes.warning(
              name.location(), Codes.UNSUPPORTED, "Aion does not have library(" + library + ")");
          directives.operators =
              library.equals("clpfd")
                  ? PrologLibrary.withClpfd(directives.operators)
                  : directives.operators;
        }
      }
    }
  }

  private void load(ModelFile file, Term name, Term directive) throws Misreading {
    String module = directives.module;
    Operators operators = directives.operators;
    String quotes = directives.quotes;
    boolean included = directive.is("include", 1);
    if (included && open.contains(file)) {
      throw Misreading.malformed(name, "This file would include itself");
    }
    if (included || !files.contains(file)) {
      read(file);
      directives.module = module;
      directives.quotes = included ? directives.quotes : quotes;
    }
    if (modules.containsKey(file)) {
      directives.operators = operators;
      for (Term operator : exportedOperators.get(file)) {
        directives.operator(operator);
      }
      Optional<Term> list =
          Optional.of(directive)
              .filter(each -> each.is("use_module", 2))
              .map(each -> each.argument(1));
      list.ifPresent(directives::mention);
      directives.names.use(module, modules.get(file), list, directive.is("reexport", 1));
    }
  }

  private static String path(Term name) {
    return name.match(
        variable -> "",
        literal -> literal.value() instanceof Text text ? text.value() : "",
        call ->
            call.is("/", 2)
                ? path(call.argument(0)) + "/" + path(call.argument(1))
                : call.arity() == 0 ? call.name() : "");
  }

  /** The file beside the one that names it. Its extension may be left out. */
  private ModelFile find(Term name) throws Misreading {
    String path = path(name);
    ModelFile from = open.peek();
    try {
      for (String extension : List.of(".pl", ".chr", ".qchr", "")) {
        Optional<ModelFile> found =
            from.path()
                .flatMap(
                    own -> from.model().load(own.resolveSibling(path + extension).normalize()));
        if (found.isPresent() && !path.isEmpty()) {
          return found.get();
        }
      }
    } catch (InvalidPathException unusable) {
      // No file has such a name.
    }
    damage.anything = true;
    throw new Misreading(
        name.location(),
        Codes.MISSING_FILE,
        "There is no file `" + path + "` beside this one, with or without .pl, .chr or .qchr");
  }
}
