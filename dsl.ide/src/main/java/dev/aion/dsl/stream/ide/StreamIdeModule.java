package dev.aion.dsl.stream.ide;

import dev.aion.dsl.ide.Hovers;

/** The stream language's editor services. */
public class StreamIdeModule extends AbstractStreamIdeModule {
  public Class<? extends Hovers> bindHovers() {
    return StreamHovers.class;
  }
}
