package dev.aion.dsl.ide.pages;

import com.google.common.hash.Hashing;
import com.google.common.html.HtmlEscapers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;

/** The frame of the small pages that both editors show. It runs no script but its own. */
final class Page {
  private static final String STYLE = resource("page.css").orElseThrow();
  private static final String SCRIPT = resource("page.js").orElseThrow();
  private static final String TEMPLATE =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8"><title>%s</title>
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; connect-src swt:; style-src 'unsafe-inline'; script-src 'sha256-%s'">
      <style>%s</style></head>
      <body>%s<script>%s</script></body></html>
      """;

  private Page() {}

  /** The body is markup, and the title is text. */
  static String of(String title, String body) {
    String hash =
        Base64.getEncoder()
            .encodeToString(Hashing.sha256().hashString(SCRIPT, StandardCharsets.UTF_8).asBytes());
    return TEMPLATE.formatted(text(title), hash, STYLE, body, SCRIPT);
  }

  static String text(String plain) {
    return HtmlEscapers.htmlEscaper().escape(plain);
  }

  /** For text with code between backquotes. */
  static String prose(String plain) {
    return text(plain).replaceAll("`([^`]*)`", "<code>$1</code>");
  }

  static Optional<String> resource(String name) {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
