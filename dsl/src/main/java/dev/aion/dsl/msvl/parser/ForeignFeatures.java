package dev.aion.dsl.msvl.parser;

import dev.aion.dsl.msvl.validation.Codes;
import dev.aion.dsl.xtext.SyntaxFirstValidator;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.TextRegion;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;

/**
 * Other MSVL tools accept much of C. A file that does not parse is searched for those features, so
 * that its error names the feature and not some token near it. So is a pointer's declaration, which
 * parses as a product.
 */
public class ForeignFeatures extends SyntaxFirstValidator {
  /** A feature, by a pattern over text in which comments and quotations are blanked out. */
  private record Feature(Pattern pattern, String message) {
    Feature(String pattern, String message) {
      this(Pattern.compile(pattern), message);
    }
  }

  private static final String OPERAND_START = "(?<=[(,;={]\\s{0,9}|\\b(?:and|or)\\s{1,9})";
  private static final String C_TYPE = "(?:int|char|float|double|void|long|short|unsigned|signed)";
  private static final String POINTERS =
      "Pointers are not supported. Arrays and RValue are passed by reference";
  private static final Pattern TYPE_NAME =
      Pattern.compile("(?U)\\b(" + C_TYPE + ")\\b(?:(\\s*\\*)\\s*[\\p{L}_$][\\w$]*)?");
  private static final List<Feature> FEATURES =
      List.of(
          new Feature(
              "\\b(?:struct|union)(?=\\s+\\w+\\s*[{*\\w])|(?<=[\\p{L}\\]]\\d{0,9})\\.(?=\\p{L})",
              "Structs are not supported. Use one variable or array for each field"),
          new Feature(
              "\\b"
                  + C_TYPE
                  + "\\s*\\*|(?<=[\\w\\])])->(?=\\w)|"
                  + OPERAND_START
                  + "[*&](?=[\\p{L}(])",
              POINTERS),
          new Feature(
              "\\b(?:float|double)(?=\\s+\\w)|\\b\\d++\\.\\d+",
              "Floating-point numbers are not supported. Values are integers and Booleans"),
          new Feature(
              "\\bchar(?=\\s+\\w)|'\\\\?.'",
              "Characters and strings are not supported, except as text in output"),
          new Feature(
              "\\b(?:unsigned|signed|long|short)(?=\\s+\\w)",
              "Sized and unsigned integers are not supported. An int has 64 bits"),
          new Feature("\\(\\s*" + C_TYPE + "\\s*\\)(?=\\s*[\\w(])", "Casts are not supported"),
          new Feature(
              "<<|>>|[~^]|(?<=[\\w)\\]]\\s{0,9})(?:&(?!&)|\\|(?!\\|))",
              "Shifts and bit operators are not supported"),
          new Feature(
              "\\bextern(?=\\s+\\w)",
              "External calls are not supported. Leave out `extern` to call a function of this file"),
          new Feature("\\bfor(?=\\s*\\()", "C's for loop is not supported. Use while, or forall"),
          new Feature("\\bswitch(?=\\s*\\()", "C's switch is not supported. Use if"),
          new Feature(
              "#\\s*(?:include|define)",
              "The C preprocessor is not supported. A constant is written `param n = 3;`"));

  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
    List<Issue> issues = super.validate(resource, mode, cancel);
    if (issues.stream().noneMatch(ForeignFeatures::isError)) {
      return issues;
    }
    ICompositeNode root = ((XtextResource) resource).getParseResult().getRootNode();
    String code = code(root.getText());
    if (!((XtextResource) resource).getParseResult().hasSyntaxErrors()) {
      return namingPointers(issues, root, code);
    }
    List<Issue> named = new ArrayList<>();
    for (Feature feature : FEATURES) {
      Matcher use = feature.pattern.matcher(code);
      if (use.find()) {
        TextRegion at = new TextRegion(use.start(), use.end() - use.start());
        named.add(error(root, at, Codes.UNSUPPORTED, feature.message));
      }
    }
    int first = named.stream().mapToInt(Issue::getLineNumber).min().orElse(Integer.MAX_VALUE);
    issues.stream().filter(issue -> issue.getLineNumber() < first).forEach(named::add);
    return named;
  }

  private static boolean isError(Issue issue) {
    return issue.getSeverity() == Severity.ERROR;
  }

  /** Replaces the errors in {@code char *name}, unless the program has a variable {@code char}. */
  private static List<Issue> namingPointers(List<Issue> issues, ICompositeNode root, String code) {
    List<MatchResult> uses = TYPE_NAME.matcher(code).results().toList();
    Set<String> variables =
        uses.stream()
            .filter(use -> use.group(2) == null)
            .map(use -> use.group(1))
            .collect(Collectors.toSet());
    List<Issue> named = new ArrayList<>(issues);
    for (MatchResult use : uses) {
      if (!variables.contains(use.group(1))
          && named.removeIf(
              issue ->
                  isError(issue)
                      && use.start() <= issue.getOffset()
                      && issue.getOffset() < use.end())) {
        TextRegion at = new TextRegion(use.start(), use.end(2) - use.start());
        named.add(error(root, at, Codes.UNSUPPORTED, POINTERS));
      }
    }
    return named;
  }

  private static String code(String text) {
    StringBuilder code = new StringBuilder(text);
    Matcher opening = Pattern.compile("//|/\\*|</|\"").matcher(text);
    for (int at = 0; opening.find(at); ) {
      String closing =
          switch (opening.group()) {
            case "//" -> "[\r\n]";
            case "/*" -> "\\*/";
            case "</" -> "/>";
            default -> "(?<!\\\\)\"";
          };
      Matcher end = Pattern.compile(closing).matcher(text);
      at = end.find(opening.end()) ? end.end() : text.length();
      for (int blank = opening.start(); blank < at; blank++) {
        code.setCharAt(blank, ' ');
      }
    }
    return code.toString();
  }
}
