package dev.aion.dsl.xtext;

import com.google.inject.Binder;
import com.google.inject.Binding;
import com.google.inject.Module;
import com.google.inject.spi.Element;
import com.google.inject.spi.Elements;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.resource.IContainer;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.scoping.IGlobalScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.validation.IConcreteSyntaxValidator;
import org.eclipse.xtext.validation.IResourceValidator;

/**
 * Xtext's services for serialising, reparsing, building and reporting issues, which Aion does not
 * use. Guice examines all that each binding depends on, and these would slow every command's start.
 */
public final class UnusedServices {
  /** Every resource is handed these, or the editors' services are. */
  private static final Class<?>[] DEMANDED = {
    ISerializer.class,
    IConcreteSyntaxValidator.class,
    IResourceValidator.class,
    IResourceDescriptions.class,
    IContainer.Manager.class
  };

  private static final Set<String> OTHERS =
      Set.of(
          "Diagnostician",
          "IFormatter",
          "INodeModelFormatter",
          "IPartialParsingHelper",
          "ISemanticSequencer",
          "ITransientValueService",
          "IGlobalScopeProvider");

  private UnusedServices() {}

  /** Installs a runtime module without them. Other files are reached through the {@link Index}. */
  public static void leaveOut(Module runtime, Binder binder) {
    for (Element element : Elements.getElements(runtime)) {
      if (!(element instanceof Binding<?> binding
          && isUnused(binding.getKey().getTypeLiteral().getRawType()))) {
        element.applyTo(binder);
      }
    }
    Object absent =
        Proxy.newProxyInstance(
            UnusedServices.class.getClassLoader(),
            DEMANDED,
            (proxy, method, arguments) -> {
              throw new UnsupportedOperationException("Aion has no service for " + method);
            });
    for (Class<?> type : DEMANDED) {
      bind(binder, type, absent);
    }
    binder.bind(IGlobalScopeProvider.class).to(Index.class);
  }

  private static boolean isUnused(Class<?> type) {
    return OTHERS.contains(type.getSimpleName()) || List.of(DEMANDED).contains(type);
  }

  private static <T> void bind(Binder binder, Class<T> type, Object service) {
    binder.bind(type).toProvider(() -> type.cast(service));
  }
}
