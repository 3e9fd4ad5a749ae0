package dev.aion.dsl.oz.ide;

import com.google.inject.Inject;
import dev.aion.dsl.ide.Signatures;
import dev.aion.dsl.oz.parser.Positions;
import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.scoping.OzScopeProvider;
import dev.aion.dsl.oz.scoping.Variables;
import dev.aion.dsl.oz.syntax.Definition;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.Nodes;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** The arguments of procedures: from their heads or, for a built-in one, from its comment. */
final class OzSignatures extends Signatures {
  private static final Pattern DOCUMENTED = Pattern.compile("^`\\{\\S+ ?([^}]*)}`");
  private static final String BLOCK = "\\b(proc|fun|local|case|if|or)\\b";

  @Inject private OzScopeProvider scopes;

  @Override
  public List<Signature> of(Call call, Object symbol, ModelFile file) {
    EObject root = file.root(EObject.class);
    Stream<Identifier> meanings =
        symbol instanceof Identifier || root == null
            ? Stream.ofNullable((Identifier) symbol)
            : scopes.visible(root).stream().filter(each -> Syntax.name(each).equals(call.name()));
    return meanings
        .filter(unused -> call.bracket() == '{')
        .flatMap(variable -> formals(variable).stream())
        .map(
            formals ->
                new Signature(
                    "{" + call.name() + (formals.isEmpty() ? "" : " "), formals, " ", "}"))
        .toList();
  }

  private static Optional<List<String>> formals(Identifier variable) {
    if (Variables.definition(variable).orElse(null) instanceof Definition definition) {
      return Optional.of(Positions.formals(definition).stream().map(Nodes::text).toList());
    }
    Matcher comment =
        DOCUMENTED.matcher(
            Variables.builtIn(variable).isPresent() ? Nodes.commentBefore(variable) : "");
    return comment.find()
        ? Optional.of(
            Stream.of(comment.group(1).split(" ")).filter(word -> !word.isEmpty()).toList())
        : Optional.empty();
  }

  /** White space parts the arguments, except around an operator and inside a construct. */
  @Override
  public int argument(Call call) {
    String flat =
        call.arguments()
            .replaceAll("(?s)" + BLOCK + ".*\\b(end|fi|ro)\\b", "0")
            .replaceAll("\\s*([-+*|#=<>]|\\b(div|mod)\\b)\\s*", "0");
    return Pattern.compile(BLOCK).matcher(flat).find() ? -1 : flat.split("\\s+", -1).length - 2;
  }
}
