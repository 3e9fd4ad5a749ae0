package dev.aion.ui.start;

import org.eclipse.ui.plugin.AbstractUIPlugin;
import org.osgi.framework.BundleContext;

/** Offers the examples when the bundle starts, if it was asked to. */
public final class Activator extends AbstractUIPlugin {
  /** Set by {@code scripts/eclipse}, so that a new workspace starts with the examples. */
  private static final String OPEN_EXAMPLES = "aion.examples";

  @Override
  public void start(BundleContext context) throws Exception {
    super.start(context);
    if (Boolean.getBoolean(OPEN_EXAMPLES)) {
      Projects.offerExamples();
    }
  }
}
