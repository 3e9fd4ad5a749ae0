package dev.aion.dsl.stream.validation;

import com.google.inject.Inject;
import dev.aion.dsl.xtext.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.util.IResourceScopeCache;

/** Reports a name without a declaration. Its data are the name and, if any, a suggestion. */
public class UndeclaredNames extends LinkingDiagnosticMessageProvider {
  @Inject private IScopeProvider scopes;
  @Inject private IResourceScopeCache cache;

  @Override
  public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
    Quota quota = cache.get(Quota.class, context.getContext().eResource(), Quota::new);
    if (!quota.admits(Codes.UNDECLARED_NAME)) {
      return null; // Xtext's way to report nothing.
    }
    String name = context.getLinkText();
    List<String> visible = new ArrayList<>();
    scopes
        .getScope(context.getContext(), context.getReference())
        .getAllElements()
        .forEach(element -> visible.add(element.getName().toString()));
    Optional<String> nearest = Spelling.nearest(name, visible);
    return new DiagnosticMessage(
        "`"
            + name
            + "` is not declared"
            + nearest.map(n -> ". Did you mean `" + n + "`?").orElse(""),
        Severity.ERROR,
        Codes.UNDECLARED_NAME,
        name,
        nearest.orElse(""));
  }
}
