package dev.aion.dsl.msvl.parser;

import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.SyntaxErrors;
import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.checking.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Other MSVL tools accept much of C. A file that does not parse is searched for those features, so
 * that its error names the feature and not some token near it. So is a pointer's declaration, which
 * parses as a product.
 */
public class ForeignFeatures extends SyntaxErrors {
  public static final String CODE = "msvl.unsupported";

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
              "\\bextern(?=\\s+\\w++(?!\\s*\\())",
              "External declarations are not supported. `extern` can only call a function of this file"),
          new Feature("\\bfor(?=\\s*\\()", "C's for loop is not supported. Use while, or forall"),
          new Feature("\\bswitch(?=\\s*\\()", "C's switch is not supported. Use if"),
          new Feature(
              "#\\s*(?:include|define)",
              "The C preprocessor is not supported. A constant is written `param n = 3;`"));

  @Override
  public List<Finding> of(ModelFile file, Cancellation cancellation) {
    List<Finding> errors = super.of(file, cancellation);
    if (errors.isEmpty()) {
      return errors;
    }
    String code = code(file.source().text());
    List<Finding> named = new ArrayList<>();
    for (Feature feature : FEATURES) {
      Matcher use = feature.pattern.matcher(code);
      if (use.find()) {
        named.add(Finding.error(file.location(use.start(), use.end()), CODE, feature.message));
      }
    }
    named.sort(Comparator.comparing(each -> file.lines().start(each.location())));
    int first = named.isEmpty() ? Integer.MAX_VALUE : named.get(0).location().line();
    return Stream.concat(
            errors.stream().filter(each -> each.location().line() < first), named.stream())
        .toList();
  }

  /** Replaces the errors in {@code char *name}, unless the program has a variable {@code char}. */
  @Override
  public void review(ModelFile file, Diagnostics diagnostics) {
    if (diagnostics.errors() == 0 || file.getParseResult().hasSyntaxErrors()) {
      return;
    }
    List<MatchResult> uses = TYPE_NAME.matcher(code(file.source().text())).results().toList();
    Set<String> variables =
        uses.stream()
            .filter(use -> use.group(2) == null)
            .map(use -> use.group(1))
            .collect(Collectors.toSet());
    for (MatchResult use : uses) {
      if (!variables.contains(use.group(1))
          && diagnostics.withdraw(
              each ->
                  each.isError()
                      && use.start() <= file.lines().start(each.location())
                      && file.lines().start(each.location()) < use.end())) {
        diagnostics.error(file.location(use.start(), use.end(2)), CODE, POINTERS);
      }
    }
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
