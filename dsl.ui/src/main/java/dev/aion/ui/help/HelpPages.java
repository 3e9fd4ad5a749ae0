package dev.aion.ui.help;

import dev.aion.dsl.ide.pages.Manual;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.eclipse.help.IHelpContentProducer;

/** Gives the manual's pages to the help system of an Eclipse that has one. */
public final class HelpPages implements IHelpContentProducer {
  /** Null means that there is no such page. */
  @Override
  public InputStream getInputStream(String plugIn, String address, Locale locale) {
    return Manual.get()
        .html(address.replaceFirst("^manual/([^?#]*).*", "$1"))
        .map(page -> new ByteArrayInputStream(page.getBytes(StandardCharsets.UTF_8)))
        .orElse(null);
  }
}
