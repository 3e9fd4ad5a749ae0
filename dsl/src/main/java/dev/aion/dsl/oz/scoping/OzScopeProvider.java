package dev.aion.dsl.oz.scoping;

import com.google.common.collect.Streams;
import com.google.inject.Inject;
import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.SyntaxPackage;
import dev.aion.dsl.xtext.Index;
import dev.aion.dsl.xtext.TableScope;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;

/** A variable is the nearest of its name in the file, or else the library's. */
public final class OzScopeProvider implements IScopeProvider {
  @Inject private Index index;

  /** A name has no parts, and means the same with or without backquotes. */
  public static final class NameConverter extends IQualifiedNameConverter.DefaultImpl {
    @Override
    public QualifiedName toQualifiedName(String token) {
      return QualifiedName.create(Syntax.name(token));
    }
  }

  @Override
  public IScope getScope(EObject place, EReference reference) {
    Declarations own = Declarations.of(place);
    return new TableScope(
        index.library(SyntaxPackage.Literals.IDENTIFIER, IScope.NULLSCOPE),
        name -> own.find(name, place),
        () -> own.visible(place));
  }

  /** The variables that may be named at a place, nearest first. */
  public List<Identifier> visible(EObject place) {
    return Streams.stream(
            getScope(place, SyntaxPackage.Literals.IDENTIFIER__DECLARATION).getAllElements())
        .map(each -> (Identifier) each.getEObjectOrProxy())
        .toList();
  }

  /** The variable that an infix operator applies at a place. */
  public Identifier operator(String token, EObject place) {
    return (Identifier)
        getScope(place, SyntaxPackage.Literals.IDENTIFIER__DECLARATION)
            .getSingleElement(QualifiedName.create(Syntax.ascii(token)))
            .getEObjectOrProxy();
  }
}
