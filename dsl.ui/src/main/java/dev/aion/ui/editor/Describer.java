package dev.aion.ui.editor;

import dev.aion.dsl.Encodings;
import dev.aion.dsl.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;

/** Tells Eclipse a model's encoding, so that the editor reads the text that a run does. */
public final class Describer implements ITextContentDescriber {
  private static final List<byte[]> MARKS =
      List.of(
          IContentDescription.BOM_UTF_8,
          IContentDescription.BOM_UTF_16BE,
          IContentDescription.BOM_UTF_16LE);

  @Override
  public int describe(InputStream contents, IContentDescription description) throws IOException {
    if (description != null) {
      byte[] bytes = contents.readNBytes(Source.MAX_BYTES);
      description.setProperty(IContentDescription.CHARSET, Encodings.guess(bytes).name());
      MARKS.stream()
          .filter(mark -> Arrays.equals(mark, Arrays.copyOf(bytes, mark.length)))
          .forEach(mark -> description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark));
    }
    return INDETERMINATE;
  }

  @Override
  public int describe(Reader contents, IContentDescription description) {
    return INDETERMINATE;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
