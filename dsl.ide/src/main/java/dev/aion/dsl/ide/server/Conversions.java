package dev.aion.dsl.ide.server;

import dev.aion.dsl.Lines;
import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Edit;
import dev.aion.dsl.ide.Hints;
import dev.aion.dsl.ide.Outline;
import dev.aion.dsl.ide.Proposal;
import dev.aion.dsl.ide.QuickFixes;
import dev.aion.dsl.ide.RefusedException;
import dev.aion.dsl.ide.Signatures;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.ide.Token;
import dev.aion.dsl.ide.pages.Manual;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;

/**
 * Says an analysis's answers in the protocol's terms, for one document and one client.
 *
 * @param uris the client's name for another file
 */
record Conversions(String uri, Lines lines, ClientSupport client, Function<Path, String> uris) {
  /** The command that stands for a quick fix with a client that takes no edit in an action. */
  static final String APPLY_EDIT = "aion.applyEdit";

  private static final Pattern FIELD = Pattern.compile("\\$\\{\\d+:([^}]*)}");

  /** Code between backquotes, or else a character that Markdown would act on. */
  private static final Pattern MARKUP =
      Pattern.compile("(?m)(`[^`\\n]+`)|[\\\\`*_\\[\\]<>#|~&]|^[-+=]|(?<=^\\d{1,9})[.)]");

  /** What the protocol calls each style, as a token, a proposal and a symbol. */
  record Kinds(String token, CompletionItemKind proposal, SymbolKind symbol) {
    static Kinds of(Style style) {
      return switch (style) {
        case KEYWORD -> new Kinds("keyword", CompletionItemKind.Keyword, SymbolKind.Operator);
        case COMMENT -> new Kinds("comment", CompletionItemKind.Text, SymbolKind.String);
        case NUMBER -> new Kinds("number", CompletionItemKind.Value, SymbolKind.Number);
        case STRING -> new Kinds("string", CompletionItemKind.Value, SymbolKind.String);
        case VARIABLE -> new Kinds("variable", CompletionItemKind.Variable, SymbolKind.Variable);
        case CONSTANT -> new Kinds("enumMember", CompletionItemKind.Constant, SymbolKind.Constant);
        case FUNCTION -> new Kinds("function", CompletionItemKind.Function, SymbolKind.Function);
        case TYPE -> new Kinds("type", CompletionItemKind.Class, SymbolKind.Class);
        case LOCAL -> new Kinds("parameter", CompletionItemKind.Variable, SymbolKind.Variable);
      };
    }
  }

  int offset(Position position) {
    return lines.offset(
        Math.min(position.getLine(), lines.count()) + 1,
        Math.min(position.getCharacter(), Integer.MAX_VALUE - 1) + 1);
  }

  Position position(int offset) {
    return new Position(lines.line(offset) - 1, lines.column(offset) - 1);
  }

  Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  Span span(Range range) {
    return new Span(offset(range.getStart()), offset(range.getEnd()));
  }

  Hover hover(Analysis.Hover hover) {
    return new Hover(markup(hover.text()), range(hover.span()));
  }

  /** A description quotes the user's comments, which must stay text. */
  private MarkupContent markup(String text) {
    return client.markdown()
        ? new MarkupContent(
            MarkupKind.MARKDOWN,
            MARKUP.matcher(text).replaceAll(each -> each.group(1) == null ? "\\\\$0" : "$0"))
        : new MarkupContent(MarkupKind.PLAINTEXT, text);
  }

  static SignatureHelp help(Hints hints) {
    List<SignatureInformation> signatures = new ArrayList<>();
    for (Signatures.Signature each : hints.signatures()) {
      List<ParameterInformation> parameters = new ArrayList<>();
      for (int at = 0; at < each.parameters().size(); at++) {
        parameters.add(new ParameterInformation());
        parameters
            .get(at)
            .setLabel(Tuple.two(each.parameter(at).start(), each.parameter(at).end()));
      }
      signatures.add(new SignatureInformation(each.label(), (String) null, parameters));
    }
    return new SignatureHelp(signatures, 0, hints.argument());
  }

  org.eclipse.lsp4j.Location location(Span span) {
    return new org.eclipse.lsp4j.Location(uri, range(span));
  }

  org.eclipse.lsp4j.Diagnostic diagnostic(Analysis.Problem problem) {
    Diagnostic found = problem.diagnostic();
    DiagnosticSeverity severity =
        switch (found.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
        };
    StringBuilder message = new StringBuilder(found.message());
    if (!client.relatedPlaces()) {
      found.related().forEach(each -> message.append('\n').append(problem.describe(each)));
    }
    org.eclipse.lsp4j.Diagnostic result =
        new org.eclipse.lsp4j.Diagnostic(
            range(problem.span()), message.toString(), severity, "aion", found.code());
    if (client.relatedPlaces()) {
      result.setRelatedInformation(
          found.related().stream().map(each -> related(problem, each)).toList());
    }
    if (client.codeLinks()) {
      entry(found.code()).map(DiagnosticCodeDescription::new).ifPresent(result::setCodeDescription);
    }
    return result;
  }

  private static Optional<String> entry(String code) {
    try {
      return Manual.get().ofCode(code).map(Manual.get()::uri);
    } catch (RefusedException unwritable) {
      return Optional.empty();
    }
  }

  private DiagnosticRelatedInformation related(
      Analysis.Problem problem, Diagnostic.Related related) {
    Location at = related.location();
    String file = problem.otherFile(related).map(uris).orElse(uri);
    Range range =
        new Range(
            new Position(at.line() - 1, at.column() - 1),
            new Position(at.endLine() - 1, at.endColumn() - 1));
    return new DiagnosticRelatedInformation(
        new org.eclipse.lsp4j.Location(file, range),
        (problem.isNumbered() ? problem.number(related) + ". " : "") + related.message());
  }

  TextEdit edit(Edit edit) {
    return new TextEdit(range(edit.span()), edit.text());
  }

  WorkspaceEdit edits(List<Edit> edits) {
    return new WorkspaceEdit(Map.of(uri, edits.stream().map(this::edit).toList()));
  }

  /** Empty for a client that has no way to apply the fix. */
  Optional<Either<Command, CodeAction>> action(Analysis.Problem problem, QuickFixes.Fix fix) {
    if (!client.actionLiterals()) {
      Command command = new Command(fix.title(), APPLY_EDIT, List.of(edits(fix.edits())));
      return client.appliesEdits() ? Optional.of(Either.forLeft(command)) : Optional.empty();
    }
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(diagnostic(problem)));
    action.setEdit(edits(fix.edits()));
    return Optional.of(Either.forRight(action));
  }

  List<CompletionItem> items(List<Proposal> proposals) {
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : proposals) {
      CompletionItem item = new CompletionItem(proposal.label());
      item.setDetail(proposal.detail());
      if (!proposal.description().isEmpty()) {
        item.setDocumentation(markup(proposal.description()));
      }
      CompletionItemKind kind =
          proposal.template() ? CompletionItemKind.Snippet : Kinds.of(proposal.style()).proposal;
      item.setKind(client.knows(kind) ? kind : CompletionItemKind.Value);
      boolean snippet = proposal.template() && client.snippets();
      String text =
          proposal.template() && !snippet
              ? FIELD.matcher(proposal.text()).replaceAll("$1")
              : proposal.text();
      item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      item.setTextEdit(Either.forLeft(edit(new Edit(proposal.span(), text))));
      item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
      items.add(item);
    }
    return items;
  }

  /** A tree, or for a client that takes none a list in which each entry names its parent. */
  List<Either<SymbolInformation, DocumentSymbol>> symbols(List<Outline.Item> items, String parent) {
    List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
    for (Outline.Item item : items) {
      if (client.symbolTrees()) {
        symbols.add(Either.forRight(symbol(item)));
      } else {
        symbols.add(Either.forLeft(flatSymbol(item, parent)));
        symbols.addAll(symbols(item.children(), item.label()));
      }
    }
    return symbols;
  }

  /** The protocol has deprecated the form, and still requires it for such clients. */
  @SuppressWarnings("deprecation")
  private SymbolInformation flatSymbol(Outline.Item item, String parent) {
    return new SymbolInformation(item.label(), kind(item), location(item.span()), parent);
  }

  SymbolKind kind(Outline.Item item) {
    SymbolKind kind = Kinds.of(item.style()).symbol;
    return client.knows(kind) ? kind : SymbolKind.Function;
  }

  private DocumentSymbol symbol(Outline.Item item) {
    return new DocumentSymbol(
        item.label(),
        kind(item),
        range(item.span()),
        range(item.focus()),
        item.detail(),
        item.children().stream().map(this::symbol).toList());
  }

  FoldingRange fold(Span span) {
    return new FoldingRange(position(span.start()).getLine(), position(span.end()).getLine());
  }

  /** Most clients cannot colour across lines, so a token is cut at each line end. */
  SemanticTokens tokens(List<Token> tokens) {
    List<Integer> data = new ArrayList<>();
    Position previous = new Position(0, 0);
    for (Token token : tokens) {
      for (int from = token.span().start(); from < token.span().end(); ) {
        Position at = position(from);
        int to = Math.min(token.span().end(), lines.offset(at.getLine() + 2, 1));
        int down = at.getLine() - previous.getLine();
        int across = at.getCharacter() - (down == 0 ? previous.getCharacter() : 0);
        int length = Math.min(to, lines.endOf(at.getLine() + 1)) - from;
        if (length > 0) {
          data.addAll(List.of(down, across, length, token.style().ordinal(), 0));
          previous = at;
        }
        from = to;
      }
    }
    return new SemanticTokens(data);
  }
}
