package dev.aion.dsl.spacetime.flat;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Java whose accesses happen at once. Its variables are marks, until each is given a field. */
public record Code(String java, List<Access> accesses, Place place) {
  private static final Pattern MARK = Pattern.compile("«(\\d+)»");

  public Code {
    accesses = List.copyOf(accesses);
  }

  /** The mark that stands for the access with this index. */
  public static String mark(int index) {
    return "«" + index + "»";
  }

  /** The Java, with each access written out. */
  public String with(Function<Access, String> field) {
    return MARK.matcher(java)
        .replaceAll(
            mark ->
                Matcher.quoteReplacement(
                    field.apply(accesses.get(Integer.parseInt(mark.group(1))))));
  }
}
