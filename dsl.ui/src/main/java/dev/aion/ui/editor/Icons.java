package dev.aion.ui.editor;

import dev.aion.dsl.ide.Style;
import dev.aion.ui.Plugin;
import java.util.Locale;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;

/** The small icons of proposals and outline entries. Ask on the UI thread. */
public final class Icons {
  private Icons() {}

  /** Call it on the UI thread. */
  public static Image of(Style style) {
    Style shown =
        switch (style) {
          case COMMENT -> Style.KEYWORD;
          case NUMBER, STRING -> Style.CONSTANT;
          default -> style;
        };
    String name = shown.name().toLowerCase(Locale.ROOT);
    String key = Plugin.ID + ".icon." + name;
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(key) == null) {
      images.put(key, Plugin.icon(name));
    }
    return images.get(key);
  }
}
