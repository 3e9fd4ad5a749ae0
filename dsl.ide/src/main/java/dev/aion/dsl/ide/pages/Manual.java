package dev.aion.dsl.ide.pages;

import com.google.common.base.Suppliers;
import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.UserCache;
import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.RefusedException;
import dev.aion.dsl.ide.Span;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.report.OutputFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The manual as pages for the editors, made from the Markdown in {@code docs}. It has what can be
 * reached from the welcome page. An address is a page's file name, perhaps with a fragment.
 */
public final class Manual {
  public static final String WELCOME = "welcome.html";

  private static final Supplier<Manual> ONLY = Suppliers.memoize(Manual::new);

  private final Map<String, ManualPage> pages = new LinkedHashMap<>();
  private Path folder;

  private Manual() {
    for (Deque<String> open = new ArrayDeque<>(List.of(WELCOME)); !open.isEmpty(); ) {
      String name = open.pop();
      if (!pages.containsKey(name)) {
        pages.put(name, new ManualPage(name));
        open.addAll(pages.get(name).linked);
      }
    }
  }

  /** It is made when it is first asked for. */
  public static Manual get() {
    return ONLY.get();
  }

  /** The file names of the pages. */
  public Set<String> names() {
    return Collections.unmodifiableSet(pages.keySet());
  }

  public Optional<String> html(String name) {
    return Optional.ofNullable(pages.get(name)).map(page -> page.html);
  }

  /** The pages of a language, its reference first; for any other id, those of the command. */
  private Stream<ManualPage> about(String id) {
    String stem = Languages.byId(id).isPresent() ? id : "command-line";
    return pages.values().stream()
        .filter(page -> page.name.startsWith(stem))
        .sorted(Comparator.comparing(page -> page.name.length()));
  }

  /** The address of a diagnostic's entry. */
  public Optional<String> ofCode(String code) {
    String id = code.substring(0, Math.max(0, code.indexOf('.')));
    String entry = Languages.byId(id).isPresent() ? code.substring(id.length() + 1) : code;
    return about(id)
        .filter(page -> page.examples.containsKey(entry))
        .findFirst()
        .map(page -> page.name + "#" + ManualPage.anchor(entry));
  }

  /** The address of what is at an offset: a problem, or else a word, or else the whole language. */
  public String at(Analysis analysis, int offset, Cancellation cancellation) {
    String id = analysis.language().id();
    String word = Span.wordAt(analysis.text(), offset).of(analysis.text());
    return analysis.problems(cancellation).stream()
        .filter(problem -> problem.span().touches(Span.at(offset)))
        .flatMap(problem -> ofCode(problem.diagnostic().code()).stream())
        .findFirst()
        .or(
            () ->
                about(id)
                    .filter(page -> page.words.containsKey(word))
                    .findFirst()
                    .map(page -> page.name + "#" + page.words.get(word)))
        .orElse(id + ".html");
  }

  /** The language's codes that are not errors, as checking the example of each shows. */
  public List<String> warnings(Language language, Cancellation cancellation) {
    List<String> codes = new ArrayList<>();
    about(language.id())
        .flatMap(page -> page.examples.entrySet().stream())
        .filter(entry -> entry.getKey().matches("[a-z]+(-[a-z]+)*") && !entry.getValue().isEmpty())
        .forEach(
            entry -> {
              String code = language.id() + "." + entry.getKey();
              new Analysis(language, entry.getValue())
                  .problems(cancellation).stream()
                      .map(Analysis.Problem::diagnostic)
                      .filter(
                          each ->
                              each.code().equals(code)
                                  && each.severity() != Diagnostic.Severity.ERROR)
                      .findFirst()
                      .ifPresent(each -> codes.add(code));
            });
    return codes;
  }

  /**
   * The address in a copy of the pages in the user's cache, which is made now if need be.
   *
   * @throws RefusedException if that cannot be written
   */
  public synchronized String uri(String address) {
    if (folder == null || !Files.exists(folder.resolve(WELCOME))) {
      String all = pages.values().stream().map(page -> page.html).collect(Collectors.joining());
      Path target =
          UserCache.folder("manual")
              .resolve(UUID.nameUUIDFromBytes(all.getBytes(StandardCharsets.UTF_8)).toString());
      pages.values().forEach(page -> write(target.resolve(page.name), page.html));
      folder = target;
    }
    return folder.toUri() + address;
  }

  /**
   * The URI of a page, beside those of {@link #uri}, that lists the passages with all these words.
   */
  public synchronized String search(String words) {
    List<String> sought = List.of(words.toLowerCase(Locale.ROOT).strip().split("\\s+"));
    StringBuilder body = new StringBuilder("<h1>Passages with " + Page.text(words) + "</h1>");
    for (ManualPage page : pages.values()) {
      page.passages.forEach(
          (anchor, text) -> {
            if (sought.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains)) {
              body.append(
                  "<p><a href='%s#%s'>%s</a>: %s"
                      .formatted(page.name, anchor, Page.text(page.title), Page.text(text)));
            }
          });
    }
    String uri = uri("search.html");
    write(folder.resolve("search.html"), Page.of("Search", body.toString()));
    return uri;
  }

  private static void write(Path file, String html) {
    try {
      Files.createDirectories(file.getParent());
      OutputFile.write(file, out -> out.write(html));
    } catch (IOException failure) {
      throw new RefusedException(
          UsageException.cannot("write", file.toString(), failure).getMessage());
    }
  }
}
