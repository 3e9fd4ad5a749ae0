package dev.aion.dsl.xtext;

import com.google.inject.Inject;
import com.google.inject.Provider;
import com.google.inject.Singleton;
import dev.aion.dsl.Language;
import dev.aion.dsl.Parameters;
import dev.aion.dsl.Program;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.Workspace;
import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.checking.Finding;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;

/** Takes a model through one language's services, in the same way for every host. */
@Singleton
public final class FrontEnd {
  @Inject private Provider<ModelFile> blanks;
  @Inject private Language language;
  @Inject private Library library;
  @Inject private IGrammarAccess grammar;
  @Inject private SyntaxErrors syntax;
  @Inject private Checks checks;
  @Inject private ModelCompiler compiler;

  public Grammar grammar() {
    return grammar.getGrammar();
  }

  /** Parses text that belongs to no file. */
  public ModelFile parse(Source source) {
    return parse(source, Optional.empty(), new Workspace());
  }

  /** Parses the entry of a model, which sees the rest of the workspace from the path. */
  public ModelFile parse(Source source, Optional<Path> file, Workspace workspace) {
    Optional<Path> path = file.map(each -> each.toAbsolutePath().normalize());
    URI uri = path.map(ModelSet::uri).orElseGet(() -> URI.createURI("unsaved:/model"));
    return new ModelSet(blanks, language, library, workspace).add(uri, source, path);
  }

  /** Runs the first pass, which takes about as long as parsing and linking. */
  public Checked check(ModelFile entry, Cancellation cancellation) {
    Diagnostics diagnostics = new Diagnostics();
    List<Finding> errors = syntax.of(entry, cancellation);
    errors.forEach(diagnostics::add);
    if (errors.isEmpty()) {
      checks.check(entry, diagnostics, cancellation);
    }
    syntax.review(entry, diagnostics);
    cancellation.poll();
    return new Checked(entry, errors, diagnostics);
  }

  /** A model after its first pass. One second pass may follow, and adds to the diagnostics. */
  public final class Checked {
    private final ModelFile entry;
    private final List<Finding> syntaxErrors;
    private final Diagnostics diagnostics;
    private final Set<Finding> besideDamage = new HashSet<>();

    private Checked(ModelFile entry, List<Finding> syntaxErrors, Diagnostics diagnostics) {
      this.entry = entry;
      this.syntaxErrors = syntaxErrors;
      this.diagnostics = diagnostics;
    }

    public boolean parses() {
      return syntaxErrors.isEmpty();
    }

    public Diagnostics diagnostics() {
      return diagnostics;
    }

    /** Whether the finding was made in the mended text, and not in the entry's own tree. */
    public boolean isBesideDamage(Finding finding) {
      return besideDamage.contains(finding);
    }

    /**
     * The second pass for an editor, with the parameters' defaults. If it finds no error, the
     * result gives a program that is good for its forms.
     */
    public Optional<Supplier<Program>> finish(Cancellation cancellation) {
      if (!parses()) {
        checkTheRest(cancellation);
        return Optional.empty();
      }
      Supplier<Program> program = compileDraft(entry, diagnostics, cancellation);
      return Optional.of(program).filter(unused -> !diagnostics.hasError());
    }

    /** The second pass for a run. */
    Language.Prepared prepare(Map<String, String> parameters, Cancellation cancellation)
        throws UsageException {
      if (!parses()) {
        checkTheRest(cancellation);
        return new Language.Prepared(diagnostics.all(), List.of(), Optional.empty(), sources());
      }
      List<Language.ModelParameter> declared = compiler.parameters(entry, cancellation);
      Parameters.requireDeclared(
          parameters.keySet().stream().map(language::parameterName).collect(Collectors.toSet()),
          declared);
      Supplier<Program> program =
          compile(new Compilation(entry, parameters, false, diagnostics, cancellation));
      Optional<Program> result =
          diagnostics.hasError() ? Optional.empty() : Optional.of(program.get());
      return new Language.Prepared(diagnostics.all(), declared, result, sources());
    }

    private List<Source> sources() {
      return Stream.concat(
              entry.model().files().stream().map(ModelFile::source), library.sources().stream())
          .toList();
    }

    private void checkTheRest(Cancellation cancellation) {
      if (syntax.skipsDamage()) {
        Diagnostics rest = new Diagnostics();
        if (entry.root(EObject.class) != null) {
          checks.check(entry, rest, cancellation);
        }
        rest.findings().forEach(each -> besideDamage.add(diagnostics.add(each)));
        return;
      }
      Recovery recovery =
          new Recovery(
              entry,
              GrammarUtil.getAllKeywords(grammar.getGrammar()),
              text -> trial(text, cancellation));
      Optional<ModelFile> mended = recovery.mend(syntaxErrors.get(0).location());
      if (mended.isPresent() && recovery.missingLines().noneMatch(compiler::isWildcard)) {
        Diagnostics rest = check(mended.get(), cancellation).diagnostics;
        compileDraft(mended.get(), rest, cancellation);
        rest.findings().stream()
            .filter(
                each ->
                    compiler.localCodes().contains(each.code())
                        || compiler.phraseCodes().contains(each.code())
                            && recovery.standsApart(each.location()))
            .filter(recovery::isIndependent)
            .forEach(each -> besideDamage.add(diagnostics.add(each)));
      }
    }

    private Recovery.Trial trial(String text, Cancellation cancellation) {
      cancellation.poll();
      ModelFile file = entry.model().withEntry(text);
      return new Recovery.Trial(
          file, syntax.of(file, cancellation).stream().findFirst().map(Finding::location));
    }
  }

  private Supplier<Program> compile(Compilation compilation) throws UsageException {
    Supplier<Program> program = compiler.compile(compilation);
    syntax.review(compilation.entry(), compilation.diagnostics());
    compilation.cancellation().poll();
    return program;
  }

  private Supplier<Program> compileDraft(
      ModelFile entry, Diagnostics diagnostics, Cancellation cancellation) {
    try {
      return compile(new Compilation(entry, Map.of(), true, diagnostics, cancellation));
    } catch (UsageException impossible) {
      throw new IllegalStateException("No parameter was given", impossible);
    }
  }
}
