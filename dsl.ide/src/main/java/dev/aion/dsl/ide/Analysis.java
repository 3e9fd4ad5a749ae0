package dev.aion.dsl.ide;

import com.google.inject.Injector;
import dev.aion.dsl.Dependencies;
import dev.aion.dsl.Language;
import dev.aion.dsl.Program;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.Workspace;
import dev.aion.dsl.xtext.FrontEnd;
import dev.aion.dsl.xtext.Layout;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.XtextLanguage;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import dev.aion.solver.Supervisor;
import dev.aion.solver.checking.Finding;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.ILocationInFileProvider;
import org.eclipse.xtext.util.ITextRegion;

/**
 * One version of one document, parsed, and everything that an editor can ask about it. The language
 * server and the Eclipse plug-in both only translate to and from this class.
 *
 * <p>Make it and ask it on one {@link DeepStack} thread at a time. Its answers are immutable.
 */
public final class Analysis {
  private static final Map<Language, Injector> SERVICES = new ConcurrentHashMap<>();

  /** Only so many problems get their fixes worked out. */
  private static final int FIXED = 200;

  private final Language language;
  private final Injector services;
  private final String text;
  private final ModelFile resource;
  private final Optional<Diagnostic> refusal;

  /** The outcome of the first pass, until the second has begun on it. */
  private FrontEnd.Checked checked;

  private List<Problem> problems;
  private Optional<Supplier<Program>> program = Optional.empty();
  private Occurrences occurrences;
  private List<Token> tokens;

  /**
   * A diagnostic with its place in the document and its repairs. A related place is in the document
   * if it names the same file as the diagnostic, and otherwise names its file by an absolute path.
   */
  public record Problem(Span span, Diagnostic diagnostic, List<QuickFixes.Fix> fixes) {
    /** A fault in Aion itself, shown at the start of the document. */
    public static Problem of(Throwable fault) {
      return new Problem(Span.at(0), Supervisor.internalError("", fault), List.of());
    }

    /** What problems say, without their places, which move with every edit. */
    public static List<String> gist(List<Problem> problems) {
      return problems.stream().map(each -> each.diagnostic.message()).toList();
    }

    /** The file of one of its related places, unless that is the document's own. */
    public Optional<Path> otherFile(Diagnostic.Related related) {
      return Optional.of(related.location().file())
          .filter(file -> !file.equals(diagnostic.location().file()))
          .map(Path::of);
    }

    /**
     * The number of one of its related places, counted from 1. Neighbours with the same message are
     * one thing seen in two files, and share a number.
     */
    public int number(Diagnostic.Related related) {
      List<Diagnostic.Related> all = diagnostic.related();
      return 1
          + (int)
              IntStream.range(0, all.indexOf(related))
                  .filter(
                      at ->
                          !all.get(at).message().equals(all.get(at + 1).message())
                              || all.get(at)
                                  .location()
                                  .file()
                                  .equals(all.get(at + 1).location().file()))
                  .count();
    }

    /** Whether its related places are several things, which editors then number. */
    public boolean isNumbered() {
      return diagnostic.related().stream().anyMatch(each -> number(each) > 1);
    }

    /** One of its related places, as a line of text. */
    public String describe(Diagnostic.Related related) {
      return otherFile(related).map(file -> file.getFileName() + ", line ").orElse("Line ")
          + related.location().line()
          + ": "
          + related.message();
    }
  }

  /** An explanation of a token: paragraphs, with code between backquotes. */
  public record Hover(Span span, String text) {}

  /** Parses text that belongs to no file. */
  public Analysis(Language language, String text) {
    this(language, text, Optional.empty());
  }

  /** Parses a file's text, which sees other files as they are saved. */
  public Analysis(Language language, String text, Optional<Path> file) {
    this(language, text, file, new Workspace());
  }

  /** Parses a file's text. The first analysis in a language also loads that language. */
  public Analysis(Language language, String text, Optional<Path> file, Workspace workspace) {
    this.language = language;
    this.text = text;
    services = SERVICES.computeIfAbsent(language, Analysis::load);
    refusal = refusal(text);
    String name = file.map(each -> each.toAbsolutePath().normalize().toString()).orElse("untitled");
    resource = frontEnd().parse(new Source(name, refusal.isPresent() ? "" : text), file, workspace);
    refusal.ifPresent(cause -> problems = List.of(new Problem(Span.at(0), cause, List.of())));
  }

  /** Why the text is not even parsed, if so. */
  private static Optional<Diagnostic> refusal(String text) {
    if (text.length() > Source.MAX_BYTES) {
      return Optional.of(Source.tooLarge("This file").diagnostic(""));
    }
    return Source.isBinary(text)
        ? Optional.of(
            new UsageException("This is not a text file, or it was opened in the wrong encoding")
                .diagnostic(""))
        : Optional.empty();
  }

  /** EMF's registries are not safe for two languages that load at once. */
  private static Injector load(Language language) {
    synchronized (XtextLanguage.class) {
      return EditorSetup.of(language).createInjectorAndDoEMFRegistration();
    }
  }

  public Language language() {
    return language;
  }

  ModelFile resource() {
    return resource;
  }

  private FrontEnd frontEnd() {
    return services.getInstance(FrontEnd.class);
  }

  /** Which other files the answers so far rest on. */
  public Dependencies dependencies() {
    return resource.model().dependencies();
  }

  /** Another text, in the same language and workspace. */
  Analysis other(String otherText, Optional<Path> file) {
    return new Analysis(language, otherText, file, resource.model().workspace());
  }

  /** Where an element of any file has its name. */
  Span nameOf(EObject element) {
    ITextRegion name =
        services.getInstance(ILocationInFileProvider.class).getSignificantTextRegion(element);
    return new Span(name.getOffset(), name.getOffset() + name.getLength());
  }

  /** The same place in a file that an editor can open, even if it is in the library. */
  public Location openable(Location place) {
    return LibraryCopies.openable(place, language);
  }

  /** The stretches that are Java. */
  public List<Span> java() {
    return service(JavaParts.class).code(resource);
  }

  <T> T service(Class<T> type) {
    return services.getInstance(type);
  }

  public String text() {
    return text;
  }

  /** What can be found about as quickly as the text is parsed, in the order of the text. */
  public List<Problem> firstProblems(Cancellation cancellation) {
    if (problems != null) {
      return problems;
    }
    if (checked == null) {
      checked = frontEnd().check(resource, cancellation);
    }
    return problems(checked);
  }

  /** All diagnostics, in the order of the text. */
  public List<Problem> problems(Cancellation cancellation) {
    if (problems == null) {
      FrontEnd.Checked first = checked == null ? frontEnd().check(resource, cancellation) : checked;
      checked = null;
      program = first.finish(cancellation);
      problems = Tasks.addTo(problems(first), resource);
    }
    return problems;
  }

  private List<Problem> problems(FrontEnd.Checked result) {
    QuickFixes fixes = services.getInstance(QuickFixes.class);
    List<Problem> found = new ArrayList<>();
    for (Finding finding : result.diagnostics().findings()) {
      boolean own = finding.location().file().equals(resource.source().name());
      Diagnostic diagnostic = shownHere(finding.diagnostic(), own);
      boolean fixed = own && found.size() < FIXED && !result.isBesideDamage(finding);
      found.add(
          new Problem(
              Span.of(diagnostic.location(), resource),
              diagnostic,
              fixed ? fixes.of(finding, resource) : List.of()));
    }
    return List.copyOf(found);
  }

  /** A problem in a file that this one refers to is shown at the top, and leads there. */
  private Diagnostic shownHere(Diagnostic found, boolean own) {
    List<Diagnostic.Related> related = new ArrayList<>();
    if (!own) {
      related.add(new Diagnostic.Related(found.location(), "The problem is here"));
    }
    related.addAll(found.related());
    related.replaceAll(
        each ->
            new Diagnostic.Related(
                LibraryCopies.openable(each.location(), language), each.message()));
    return new Diagnostic(
        own ? found.location() : resource.location(0, 0),
        found.severity(),
        found.code(),
        own
            ? found.message()
            : "In " + new File(found.location().file()).getName() + ": " + found.message(),
        related);
  }

  /** The model with its parameters' defaults; empty if it has errors. */
  public Optional<Program> program(Cancellation cancellation) {
    problems(cancellation);
    return program.map(Supplier::get);
  }

  /** What there is to say about the token at the offset. */
  public Optional<Hover> hover(int offset, Cancellation cancellation) {
    ILeafNode token = leafAt(offset);
    if (token == null || token.isHidden()) {
      return Optional.empty();
    }
    Span word = Span.wordAt(text, offset);
    return services
        .getInstance(Hovers.class)
        .explain(token, cancellation)
        .map(explanation -> new Hover(Span.of(token), explanation))
        .or(
            () ->
                JavaAssist.of(this, word, cancellation)
                    .filter(unused -> offset < word.end())
                    .flatMap(java -> java.hover(text))
                    .map(explanation -> new Hover(word, explanation)));
  }

  private ILeafNode leafAt(int offset) {
    return NodeModelUtils.findLeafNodeAtOffset(resource.getParseResult().getRootNode(), offset);
  }

  /** The edits that lay the document out; none if it is laid out, or does not parse. */
  public List<Edit> format() {
    return services
        .getInstance(Layout.class)
        .format(resource)
        .filter(formatted -> refusal.isEmpty())
        .map(
            formatted ->
                Edit.ofWhiteSpace(
                    text, (text.startsWith(Source.MARK) ? Source.MARK : "") + formatted))
        .orElse(List.of());
  }

  public Occurrences occurrences() {
    if (occurrences == null) {
      List<Names.Name> names = new ArrayList<>(service(Names.class).find(resource));
      Set<Span> taken = names.stream().map(Names.Name::span).collect(Collectors.toSet());
      java().stream()
          .flatMap(code -> JavaLocals.in(text, code).stream())
          .filter(local -> !taken.contains(local.span()))
          .forEach(names::add);
      occurrences = new Occurrences(names);
    }
    return occurrences;
  }

  /** What to colour, in order. */
  public List<Token> tokens() {
    if (tokens == null) {
      tokens =
          Colouring.withJava(
              Colouring.of(resource, frontEnd().grammar(), occurrences().all()), text, java());
    }
    return tokens;
  }

  public List<Outline.Item> outline() {
    return services.getInstance(Outline.class).of(resource);
  }

  /** What can be folded, in order. */
  public List<Span> folds() {
    return Folding.of(text, outline(), tokens());
  }

  /** What may be written at the offset; nothing inside a comment. */
  public List<Proposal> proposals(int offset) {
    ILeafNode before = offset == 0 ? null : leafAt(offset - 1);
    if (before != null && before.isHidden() && !Layout.isWhiteSpace(before)) {
      return List.of();
    }
    boolean inJava = java().stream().anyMatch(code -> code.start() < offset && offset < code.end());
    List<Proposal> own =
        refusal.isPresent() || inJava ? List.of() : Proposals.at(services, resource, text, offset);
    Span word = new Span(Span.wordAt(text, offset).start(), offset);
    boolean member =
        text.startsWith(".", word.start() - 1)
            && own.stream().allMatch(each -> each.style() == Style.KEYWORD);
    return inJava || member
        ? JavaAssist.of(this, word, Cancellation.NEVER).map(JavaAssist::proposals).orElse(own)
        : own;
  }

  /** Whether the offset follows a dot that selects a member, as in Java. */
  public boolean isMemberAt(int offset) {
    return text.startsWith(".", offset - 1)
        && service(JavaParts.class)
            .draft(resource, offset)
            .flatMap(draft -> draft.toDraft(offset))
            .isPresent();
  }

  /**
   * The edits that rename what the name at the offset means.
   *
   * @throws RefusedException unless every name in the new text means what it did
   */
  public List<Edit> rename(int offset, String newName, Cancellation cancellation) {
    return new Renaming(this, offset, newName).checked(cancellation);
  }
}
