package dev.aion.dsl.ide.server;

import dev.aion.dsl.ide.ShownForm;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.pages.Manual;
import dev.aion.dsl.ide.pages.SchedulePage;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The requests that Aion adds to the protocol. */
public final class Extensions {
  private final Documents documents;

  /** An open document and, as each request needs them, a range in it and a name. */
  public static final class Params {
    private String uri;
    private Range range;
    private String name;
  }

  /** A form's text, and the ranges of it that the request's range has become. */
  public record FormAnswer(String text, List<Range> ranges) {}

  Extensions(Documents documents) {
    this.documents = documents;
  }

  /** The form of this name; null while the document has errors. */
  CompletableFuture<FormAnswer> form(Params params) {
    return documents.ask(
        params.uri,
        (document, cancellation) -> {
          if (params.name == null || !document.language.forms().contains(params.name)) {
            throw new ResponseErrorException(
                new ResponseError(ResponseErrorCode.InvalidParams, "There is no such form.", null));
          }
          return document
              .form(params.name, cancellation)
              .map(form -> answer(form, document, params.range))
              .orElse(null);
        });
  }

  private FormAnswer answer(ShownForm form, OpenDocument document, Range selection) {
    Conversions convert = documents.conversions("", form.text());
    List<Span> spans =
        selection == null ? List.of() : form.outcomeOf(document.convert.span(selection));
    return new FormAnswer(form.text(), spans.stream().map(convert::range).toList());
  }

  /** The page of the document's schedule; null while errors keep it from having one. */
  CompletableFuture<String> schedule(Params params) {
    return documents.ask(
        params.uri,
        (document, cancellation) ->
            SchedulePage.of(document.analysis(), cancellation).orElse(null));
  }

  /**
   * The URI of the manual's entry for the start of the range or, without a document, for an
   * address.
   */
  CompletableFuture<String> manual(Params params) {
    if (params.uri == null || params.range == null) {
      return documents.ask(
          unused -> Manual.get().uri(Objects.requireNonNullElse(params.name, Manual.WELCOME)));
    }
    return documents.ask(
        params.uri,
        (document, cancellation) ->
            Manual.get()
                .uri(
                    Manual.get()
                        .at(
                            document.analysis(),
                            document.convert.offset(params.range.getStart()),
                            cancellation)));
  }
}
