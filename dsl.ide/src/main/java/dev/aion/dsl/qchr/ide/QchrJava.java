package dev.aion.dsl.qchr.ide;

import dev.aion.dsl.host.JavaCode;
import dev.aion.dsl.ide.JavaDraft;
import dev.aion.dsl.ide.JavaParts;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.qchr.generator.HostSource;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.dsl.qchr.syntax.Document;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A file's {@code java} blocks as one class, which also has the parameters. */
final class QchrJava extends JavaParts {
  /** What a block has besides members of the class. */
  private static final Pattern FOREIGN =
      Pattern.compile("\\bimport\\s[^;]*;|(?<=[;{}]\\s{0,200})state\\b");

  @Override
  public List<Span> code(ModelFile file) {
    Document document = file.root(Document.class);
    return document == null
        ? List.of()
        : document.getBlocks().stream()
            .map(Span::of)
            .map(
                block ->
                    new Span(file.source().text().indexOf('{', block.start()) + 1, block.end() - 1))
            .toList();
  }

  @Override
  public Optional<JavaDraft> draft(ModelFile file, int offset) {
    List<Span> blocks = code(file);
    if (blocks.stream().noneMatch(Span.at(offset)::touches)) {
      return Optional.empty();
    }
    String text = file.source().text();
    JavaDraft draft = new JavaDraft(text);
    List<Span> members = new ArrayList<>();
    for (Span block : blocks) {
      int from = block.start();
      int brace = block.start() - 1;
      for (MatchResult foreign :
          FOREIGN.matcher(JavaCode.code(text.substring(brace, block.end()))).results().toList()) {
        members.add(new Span(from, brace + foreign.start()));
        from = brace + foreign.end();
        draft.add(foreign.group().startsWith("import") ? foreign.group() : "");
      }
      members.add(new Span(from, block.end()));
    }
    draft.add("class " + HostSource.CLASS + " {");
    Reading.of(file, Cancellation.NEVER)
        .parameters()
        .keySet()
        .forEach(name -> draft.add("static int " + name + ";"));
    members.forEach(draft::copy);
    return Optional.of(draft.add("}"));
  }
}
