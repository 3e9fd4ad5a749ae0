package dev.aion.dsl.ide.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** One page of the manual, with an anchor on each heading, paragraph and row of a table. */
final class ManualPage {
  private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
  private static final Pattern PAGE_LINK = Pattern.compile("([\\w-]+)\\.md(#.*)?");

  final String name;
  final String title;
  final String html;

  /** The text of each row and paragraph, by its anchor. */
  final Map<String, String> passages = new LinkedHashMap<>();

  /** The pages that it links to. */
  final List<String> linked = new ArrayList<>();

  /**
   * For each row that starts with nothing but code: that, and its example, in the row or fenced.
   */
  final Map<String, String> examples = new LinkedHashMap<>();

  /**
   * For each word of code, the anchor of the first row that has it, or else the first paragraph.
   */
  final Map<String, String> words = new HashMap<>();

  private final Map<Node, String> anchors = new HashMap<>();

  ManualPage(String name) {
    this.name = name;
    Node document =
        Parser.builder().extensions(EXTENSIONS).build().parse(markdown(name).orElseThrow());
    List<Node> nodes = within(document).toList();
    nodes.forEach(this::prepare);
    for (Class<?> kind : List.of(TableRow.class, Paragraph.class)) {
      nodes.stream().filter(kind::isInstance).forEach(this::index);
    }
    String body =
        HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .attributeProviderFactory(
                context ->
                    (node, tag, attributes) ->
                        attributes.compute("id", (key, old) -> anchors.get(node)))
            .build()
            .render(document);
    String home =
        name.equals(Manual.WELCOME) ? "" : "<p><a href='" + Manual.WELCOME + "'>Contents</a></p>";
    title = plain(document.getFirstChild());
    html = Page.of(title, home + body);
  }

  private static Optional<String> markdown(String name) {
    return Page.resource("manual/" + name.replace(".html", ".md"));
  }

  /** The anchor of the row that starts with this code. */
  static String anchor(String entry) {
    return "code-" + entry.replaceAll("[^\\w-]", "-");
  }

  private void prepare(Node node) {
    if (node instanceof Heading) {
      anchors.put(
          node, plain(node).toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'));
    } else if (node instanceof TableRow row
        && row.getFirstChild().getFirstChild() instanceof Code entry
        && entry.getNext() == null) {
      Node example =
          row.getFirstChild().getNext() == null
              ? null
              : row.getFirstChild().getNext().getFirstChild();
      examples.putIfAbsent(
          entry.getLiteral(), example instanceof Code code ? code.getLiteral() : "");
      anchors.put(row, anchor(entry.getLiteral()));
    } else if (node instanceof FencedCodeBlock fence
        && fence.getInfo().matches("\\w+ [a-z][a-z-]*")) {
      examples.put(fence.getInfo().split(" ")[1], fence.getLiteral());
    } else if (node instanceof Image) {
      node.unlink();
    } else if (node instanceof Link link) {
      relink(link);
    }
  }

  /** A link to a file that is not a page would lead nowhere, so only its text stays. */
  private void relink(Link link) {
    Matcher page = PAGE_LINK.matcher(link.getDestination());
    if (page.matches() && markdown(page.group(1) + ".html").isPresent()) {
      linked.add(page.group(1) + ".html");
      link.setDestination(page.replaceFirst("$1.html$2"));
    } else if (!link.getDestination().matches("#.*|https://.*")) {
      while (link.getFirstChild() != null) {
        link.insertBefore(link.getFirstChild());
      }
      link.unlink();
    }
  }

  private void index(Node block) {
    String anchor = anchors.computeIfAbsent(block, unused -> "part-" + anchors.size());
    passages.put(anchor, plain(block));
    within(block instanceof TableRow ? block.getFirstChild() : block)
        .filter(Code.class::isInstance)
        .flatMap(code -> Stream.of(((Code) code).getLiteral().split("\\W+")))
        .filter(word -> word.length() > 1)
        .forEach(word -> words.putIfAbsent(word, anchor));
  }

  private static Stream<Node> within(Node node) {
    return Stream.concat(
        Stream.of(node),
        Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
            .flatMap(ManualPage::within));
  }

  private static String plain(Node node) {
    return within(node)
        .map(
            each ->
                each instanceof Text text
                    ? text.getLiteral()
                    : each instanceof Code code
                        ? code.getLiteral()
                        : each instanceof SoftLineBreak || each instanceof TableCell ? " " : "")
        .collect(Collectors.joining());
  }
}
