package dev.aion.dsl.xtext;

import dev.aion.solver.Stop;
import dev.aion.solver.StoppedException;
import java.util.List;
import java.util.function.BiFunction;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseException;

/** Ends a parse that nests so deeply that walking its tree might overflow the stack. */
public final class NestingLimit extends NodeModelBuilder {
  /** Rule calls, of which a level of brackets takes at most fourteen. */
  private static final int DEPTH = 15_000;

  private int depth;
  private int offset;
  private boolean exceeded;

  /** The text from where the limit was passed, as one token that no rule accepts. */
  static final class Remainder extends CommonToken {
    private static final long serialVersionUID = 1L;

    Remainder(int type, String text) {
      super(type, text);
    }
  }

  private NestingLimit() {}

  /**
   * Parses the input; if it nests too deeply, the result has one syntax error that says so.
   *
   * @param hiddenType the token type of white space
   * @param illegalType a token type that no rule accepts
   * @param parser must accept {@link Tokenised} input
   */
  public static IParseResult parse(
      CharStream in,
      int hiddenType,
      int illegalType,
      BiFunction<CharStream, NodeModelBuilder, IParseResult> parser) {
    NestingLimit limit = new NestingLimit();
    try {
      return parser.apply(in, limit);
    } catch (ParseException failure) {
      if (!limit.exceeded) {
        throw failure;
      }
      String text = in.substring(0, in.size() - 1);
      return parser.apply(
          new Tokenised(text, limit.refusal(text, hiddenType, illegalType)),
          new NodeModelBuilder());
    }
  }

  private List<Token> refusal(String text, int hiddenType, int illegalType) {
    CommonToken skipped = new CommonToken(hiddenType, text.substring(0, offset));
    skipped.setStopIndex(offset - 1);
    CommonToken remainder = new Remainder(illegalType, text.substring(offset));
    remainder.setStartIndex(offset);
    remainder.setStopIndex(text.length() - 1);
    return List.of(skipped, remainder);
  }

  @Override
  public ICompositeNode newCompositeNode(EObject element, int lookahead, ICompositeNode parent) {
    if (++depth > DEPTH) {
      exceeded = true;
      throw new IllegalStateException("nested too deeply");
    }
    return super.newCompositeNode(element, lookahead, parent);
  }

  @Override
  public ICompositeNode newCompositeNodeAsParentOf(
      EObject element, int lookahead, ICompositeNode existing) {
    int before = depth;
    ICompositeNode node = super.newCompositeNodeAsParentOf(element, lookahead, existing);
    depth = before;
    return node;
  }

  @Override
  public ICompositeNode compressAndReturnParent(ICompositeNode node) {
    depth--;
    return super.compressAndReturnParent(node);
  }

  @Override
  public ILeafNode newLeafNode(
      int start,
      int length,
      EObject element,
      boolean hidden,
      SyntaxErrorMessage error,
      ICompositeNode parent) {
    if (Thread.currentThread().isInterrupted()) {
      // Xtext's parsers take no cancellation, so this is how a long parse is stopped.
      throw new StoppedException(Stop.CANCELLED);
    }
    offset = start;
    return super.newLeafNode(start, length, element, hidden, error, parent);
  }
}
