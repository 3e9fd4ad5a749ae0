package dev.aion.dsl.ide.server;

import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Edit;
import dev.aion.dsl.ide.Outline;
import dev.aion.dsl.ide.Proposal;
import dev.aion.dsl.ide.QuickFixes;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.ide.Token;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Says an analysis's answers in the protocol's terms, for one document. */
record Conversions(String uri, Lines lines) {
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

  org.eclipse.lsp4j.Location location(Span span) {
    return new org.eclipse.lsp4j.Location(uri, lines.range(span));
  }

  org.eclipse.lsp4j.Diagnostic diagnostic(Analysis.Problem problem) {
    Diagnostic found = problem.diagnostic();
    DiagnosticSeverity severity =
        switch (found.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
        };
    org.eclipse.lsp4j.Diagnostic result =
        new org.eclipse.lsp4j.Diagnostic(
            lines.range(problem.span()), found.message(), severity, "aion", found.code());
    result.setRelatedInformation(found.related().stream().map(this::related).toList());
    return result;
  }

  private DiagnosticRelatedInformation related(Diagnostic.Related related) {
    Location at = related.location();
    Range range =
        new Range(
            new Position(at.line() - 1, at.column() - 1),
            new Position(at.endLine() - 1, at.endColumn() - 1));
    return new DiagnosticRelatedInformation(
        new org.eclipse.lsp4j.Location(uri, range), related.message());
  }

  TextEdit edit(Edit edit) {
    return new TextEdit(lines.range(edit.span()), edit.text());
  }

  WorkspaceEdit edits(List<Edit> edits) {
    return new WorkspaceEdit(Map.of(uri, edits.stream().map(this::edit).toList()));
  }

  CodeAction action(Analysis.Problem problem, QuickFixes.Fix fix) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(diagnostic(problem)));
    action.setEdit(edits(fix.edits()));
    return action;
  }

  List<CompletionItem> items(List<Proposal> proposals) {
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : proposals) {
      CompletionItem item = new CompletionItem(proposal.label());
      item.setDetail(proposal.detail());
      item.setKind(
          proposal.template() ? CompletionItemKind.Snippet : Kinds.of(proposal.style()).proposal);
      item.setInsertTextFormat(
          proposal.template() ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      item.setTextEdit(Either.forLeft(edit(new Edit(proposal.span(), proposal.text()))));
      item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
      items.add(item);
    }
    return items;
  }

  DocumentSymbol symbol(Outline.Item item) {
    return new DocumentSymbol(
        item.label(),
        Kinds.of(item.style()).symbol,
        lines.range(item.span()),
        lines.range(item.focus()),
        item.detail(),
        item.children().stream().map(this::symbol).toList());
  }

  FoldingRange fold(Span span) {
    return new FoldingRange(
        lines.position(span.start()).getLine(), lines.position(span.end()).getLine());
  }

  /** Most clients cannot colour across lines, so a token is cut at each line end. */
  SemanticTokens tokens(List<Token> tokens) {
    List<Integer> data = new ArrayList<>();
    Position previous = new Position(0, 0);
    for (Token token : tokens) {
      for (int from = token.span().start(); from < token.span().end(); ) {
        Position at = lines.position(from);
        int to = Math.min(token.span().end(), lines.offset(new Position(at.getLine() + 1, 0)));
        int down = at.getLine() - previous.getLine();
        int across = at.getCharacter() - (down == 0 ? previous.getCharacter() : 0);
        int length = Math.min(to, lines.endOf(at.getLine())) - from;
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
