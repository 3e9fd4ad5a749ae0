package dev.aion.dsl.ide;

import dev.aion.dsl.Source;
import dev.aion.dsl.host.JavaCode;
import dev.aion.dsl.host.JavaProbe;
import dev.aion.solver.Cancellation;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Completion, hover, hints and declarations for one word of a model's Java, by {@link JavaProbe}.
 */
final class JavaAssist {
  private static final int MOST_OVERLOADS = 8;
  private static final int MOST_TYPES = 100;
  private static final int LOOK_BACK = 200;
  private static final Pattern BEFORE = Pattern.compile("(?U)(\\bnew\\s+)?((?:\\w+\\.)*)$");
  private static final Pattern TYPE_NAME = Pattern.compile("\\b\\p{Lu}\\w*");

  private final JavaDraft draft;
  private final String java;
  private final Cancellation cancellation;

  /** The word in the model, where it starts in the draft, and its text. */
  private final Span span;

  private final int start;
  private final String word;

  /** Whether a dot stands before it; and the dotted names before it, with any {@code new}. */
  private final boolean dotted;

  private final MatchResult lead;

  private JavaAssist(JavaDraft draft, Span span, int start, Cancellation cancellation) {
    this.draft = draft;
    this.span = span;
    this.start = start;
    this.cancellation = cancellation;
    java = draft.text();
    word = java.substring(start, start + span.length());
    String before = java.substring(Math.max(0, start - LOOK_BACK), start);
    dotted = before.stripTrailing().endsWith(".");
    lead = BEFORE.matcher(before).results().findFirst().orElseThrow();
  }

  /** Empty unless the word, which may be empty, is Java's and outside its comments and literals. */
  static Optional<JavaAssist> of(Analysis analysis, Span word, Cancellation cancellation) {
    return analysis
        .service(JavaParts.class)
        .draft(analysis.resource(), word.end())
        .flatMap(
            draft ->
                draft
                    .toDraft(word.start())
                    .filter(start -> start + word.length() <= draft.text().length())
                    .filter(
                        start ->
                            JavaCode.code(draft.text().substring(0, start) + "x").endsWith("x"))
                    .map(start -> new JavaAssist(draft, word, start, cancellation)));
  }

  private JavaProbe.Sight look(String source, List<String> typeNames) {
    return JavaProbe.look(source, typeNames, JavaAssist.class.getClassLoader(), cancellation);
  }

  /** What may stand in the word's place. After {@code new}, the probe stands in place of that. */
  private List<JavaProbe.Member> inSight(List<String> typeNames) {
    int from = lead.group(1) == null ? start : start - lead.group().length();
    JavaProbe.Sight sight =
        look(draft.probedAt(from, (from < start ? lead.group(2) : "") + JavaProbe.CALL), typeNames);
    return sight.members().stream()
        .filter(
            each ->
                each.kind() != JavaProbe.Kind.CONSTRUCTOR
                    && (!dotted || each.isStatic() == sight.onType()))
        .filter(each -> from == start || each.kind() == JavaProbe.Kind.TYPE)
        .toList();
  }

  /** Everything that a class has, whatever is in sight. */
  private List<JavaProbe.Member> membersOf(String type) {
    return look(
            java + "class $ { void $() { ((" + type + ") null)." + JavaProbe.CALL + "; } }",
            List.of())
        .members();
  }

  List<Proposal> proposals() {
    Predicate<String> fits = name -> name.regionMatches(true, 0, word, 0, word.length());
    List<String> known =
        JavaTypes.ALL.stream()
            .filter(
                name ->
                    dotted ? name.equals(lead.group(2) + JavaTypes.simple(name)) : !word.isEmpty())
            .filter(name -> JavaTypes.simple(name).startsWith(word))
            .filter(JavaTypes::isPublic)
            .limit(MOST_TYPES)
            .toList();
    List<JavaProbe.Member> members =
        inSight(
            Stream.concat(
                    TYPE_NAME.matcher(java).results().map(MatchResult::group),
                    known.stream().map(JavaTypes::simple))
                .filter(fits)
                .distinct()
                .toList());
    Set<String> named =
        members.stream()
            .filter(each -> each.kind() == JavaProbe.Kind.TYPE)
            .map(JavaProbe.Member::owner)
            .collect(Collectors.toSet());
    return Stream.of(
            members.stream()
                .filter(each -> fits.test(each.name()))
                .sorted(
                    Comparator.comparing(JavaProbe.Member::kind)
                        .thenComparing(each -> each.name().toLowerCase(Locale.ROOT))
                        .thenComparing(each -> each.parameters().size()))
                .map(this::proposal),
            known.stream()
                .filter(name -> !named.contains(name))
                .map(
                    name ->
                        new Proposal(
                            JavaTypes.simple(name),
                            name,
                            "",
                            Style.TYPE,
                            span,
                            dotted ? JavaTypes.simple(name) : name,
                            false)),
            dotted
                ? packages(fits)
                : Lexicon.JAVA.keywords().stream()
                    .filter(fits)
                    .map(each -> new Proposal(each, "", "", Style.KEYWORD, span, each, false)))
        .flatMap(Function.identity())
        .toList();
  }

  private Stream<Proposal> packages(Predicate<String> fits) {
    return JavaTypes.ALL.stream()
        .filter(name -> !lead.group(2).isEmpty() && name.startsWith(lead.group(2)))
        .map(name -> name.substring(lead.group(2).length()))
        .filter(rest -> rest.contains("."))
        .map(rest -> rest.substring(0, rest.indexOf('.')))
        .filter(fits)
        .distinct()
        .map(name -> new Proposal(name, "package", "", Style.CONSTANT, span, name, false));
  }

  private Proposal proposal(JavaProbe.Member member) {
    Style style =
        switch (member.kind()) {
          case LOCAL -> Style.LOCAL;
          case FIELD -> Style.VARIABLE;
          case METHOD, CONSTRUCTOR -> Style.FUNCTION;
          case TYPE -> Style.TYPE;
        };
    String detail = member.kind() == JavaProbe.Kind.TYPE ? member.owner() : member.signature();
    return new Proposal(
        member.name(), detail, describe(List.of(member)), style, span, member.name(), false);
  }

  /** What the word means: one thing, or the overloads of a method or constructor. */
  List<JavaProbe.Member> meanings(boolean called) {
    List<JavaProbe.Member> named =
        inSight(List.of(word)).stream().filter(each -> each.name().equals(word)).toList();
    if (called && lead.group(1) != null) {
      String type = named.isEmpty() ? lead.group(2) + word : named.get(0).owner();
      return membersOf(type).stream()
          .filter(each -> each.kind() == JavaProbe.Kind.CONSTRUCTOR)
          .toList();
    }
    return named.stream().filter(each -> each.isCalled() == called).toList();
  }

  /** The same, but only the overloads that take as many arguments as are written, if any do. */
  private List<JavaProbe.Member> meanings(String text) {
    Optional<Integer> count =
        Hints.argumentCount(Lexicon.JAVA.typing().code(text.substring(span.end())));
    List<JavaProbe.Member> all = meanings(count.isPresent());
    List<JavaProbe.Member> fitting =
        all.stream().filter(each -> count.equals(Optional.of(each.parameters().size()))).toList();
    return fitting.isEmpty() ? all : fitting;
  }

  Optional<String> hover(String text) {
    return Optional.of(meanings(text)).filter(all -> !all.isEmpty()).map(JavaAssist::describe);
  }

  private static String describe(List<JavaProbe.Member> overloads) {
    String owner = overloads.get(0).owner();
    return Stream.concat(
            overloads.stream().limit(MOST_OVERLOADS).map(each -> "`" + each.signature() + "`"),
            Stream.of(owner).filter(name -> name.contains(".")).map(name -> "From `" + name + "`."))
        .collect(Collectors.joining("\n\n"));
  }

  /** In the model; or else in a listing of the class, since libraries come without their source. */
  Optional<Navigation.Place> declaration(String text) {
    return meanings(text).stream()
        .filter(member -> member.position() >= 0 || !member.owner().isEmpty())
        .findFirst()
        .flatMap(
            member -> member.position() < 0 ? Optional.of(listed(member)) : inModel(member, text));
  }

  private Optional<Navigation.Place> inModel(JavaProbe.Member member, String text) {
    int growth = draft.probedAt(start, JavaProbe.CALL).length() - java.length();
    return Stream.of(member.position(), member.position() - growth)
        .filter(position -> position >= 0 && java.startsWith(member.name(), position))
        .flatMap(position -> draft.toModel(position).stream())
        .findFirst()
        .map(
            offset ->
                new Navigation.Place(
                    Optional.empty(),
                    text,
                    new Span(offset, offset + member.name().length()),
                    true));
  }

  private Navigation.Place listed(JavaProbe.Member member) {
    String name = JavaTypes.simple(member.owner());
    StringBuilder text =
        new StringBuilder(
            "// The public members of " + member.owner() + ", as its class file has them.\nclass ");
    int offset = text.length();
    text.append(name).append(" {\n");
    for (JavaProbe.Member each : membersOf(member.owner())) {
      if (each.owner().equals(member.owner())) {
        String line = "  " + each.signature().replaceFirst("^new ", "") + ";\n";
        // A generic class has other types in its listing than where it is used.
        boolean same =
            each.name().equals(member.name())
                && each.parameters().size() == member.parameters().size();
        if (same && (each.parameters().equals(member.parameters()) || offset < text.indexOf("{"))) {
          offset =
              text.length() + line.indexOf(" " + each.name() + (each.isCalled() ? "(" : ";")) + 1;
        }
        text.append(line);
      }
    }
    Source listing = new Source(name + ".java", text + "}\n");
    return new Navigation.Place(
        Optional.of(LibraryCopies.of(listing)),
        listing.text(),
        new Span(offset, offset + member.name().length()),
        true);
  }
}
