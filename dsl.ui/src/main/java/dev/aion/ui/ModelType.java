package dev.aion.ui;

import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;

/**
 * Which files are models: those with a language's extension, or with a shared one that the user has
 * claimed.
 */
public final class ModelType {
  private ModelType() {}

  private static IContentType type() {
    return Platform.getContentTypeManager().getContentType(Plugin.ID + ".model");
  }

  public static Optional<Language> of(String name) {
    return Languages.ofFile(name)
        .or(
            () ->
                Languages.ofModel(name)
                    .filter(
                        unused ->
                            type().isAssociatedWith(name.substring(name.lastIndexOf('/') + 1))));
  }

  /** Says whether the files with an extension that other tools use too are models. */
  public static void claim(String extension, boolean wanted) throws CoreException {
    if (wanted) {
      type().addFileSpec(extension, IContentType.FILE_EXTENSION_SPEC);
    } else {
      type().removeFileSpec(extension, IContentType.FILE_EXTENSION_SPEC);
    }
  }
}
