package dev.aion.dsl;

import java.util.ArrayList;
import java.util.List;

/** What a PDF, or another system's editor, makes of any language's text. */
public final class PastedText {
  private PastedText() {}

  /** The text with other minus signs, spaces and line ends, and the language's own variants. */
  public static List<String> variants(String clean, String... own) {
    List<String> all = new ArrayList<>(List.of(own));
    all.add(clean.replace('-', '−'));
    for (String space : List.of("\u00a0", "\u2003", "\u200b\u202f", "\u200b\u3000", "\t")) {
      all.add(clean.replace(" ", space));
    }
    all.add(clean.replace("\n", "\r"));
    all.add(clean.replace("\n", "\r\n"));
    return all;
  }
}
