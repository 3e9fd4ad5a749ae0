package dev.aion.solver.msvl.smt;

import de.uni_freiburg.informatik.ultimate.logic.ConstantTerm;
import de.uni_freiburg.informatik.ultimate.logic.Logics;
import de.uni_freiburg.informatik.ultimate.logic.Rational;
import de.uni_freiburg.informatik.ultimate.logic.SMTLIBException;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Sort;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.LogProxy;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import dev.aion.solver.Cancellation;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** SMTInterpol, in this process. */
final class EmbeddedBackend implements Backend {
  /** SMTInterpol keeps terms of popped scopes, and slows down among them; a new one is cheap. */
  private static final int SCOPES_PER_INSTANCE = 32;

  private final Duration patience;
  private final Cancellation cancellation;
  private Script script;
  private int depth;
  private int scopes;
  private boolean checking;
  private long checkStart;

  EmbeddedBackend(Duration patience, Cancellation cancellation) {
    this.patience = patience;
    this.cancellation = cancellation;
  }

  @Override
  public String name() {
    return "SMTInterpol";
  }

  @Override
  public void push() {
    if (script == null || depth == 0 && scopes >= SCOPES_PER_INSTANCE) {
      DefaultLogger logger = new DefaultLogger();
      logger.setLoglevel(LogProxy.LOGLEVEL_OFF);
      script = new SMTInterpol(logger, this::mustStop);
      script.setOption(":produce-models", true);
      script.setLogic(Logics.QF_LIA);
      scopes = 0;
    }
    script.push(1);
    depth++;
    scopes++;
  }

  private boolean mustStop() {
    cancellation.poll();
    return checking && System.nanoTime() - checkStart > patience.toNanos();
  }

  @Override
  public void pop() {
    script.pop(1);
    depth--;
  }

  @Override
  public void declare(int unknown, boolean logical) {
    script.declareFun(
        Formula.unknown(unknown).symbol(), new Sort[0], script.sort(logical ? "Bool" : "Int"));
  }

  @Override
  public void add(Formula formula) throws SolverException {
    try {
      script.assertTerm(term(formula, new IdentityHashMap<>()));
    } catch (SMTLIBException refusal) {
      throw SolverException.unexpected(refusal.toString());
    }
  }

  private Term term(Formula formula, Map<Formula, Term> made) {
    if (Character.isDigit(formula.symbol().charAt(0))) {
      return script.numeral(formula.symbol());
    }
    Term term = made.get(formula);
    if (term == null) {
      Term[] operands = new Term[formula.operands().size()];
      for (int at = 0; at < operands.length; at++) {
        operands[at] = term(formula.operands().get(at), made);
      }
      term = script.term(formula.symbol(), operands);
      made.put(formula, term);
    }
    return term;
  }

  @Override
  public Verdict check() throws SolverException {
    checkStart = System.nanoTime();
    checking = true;
    try {
      return Verdict.valueOf(script.checkSat().name());
    } catch (SMTLIBException refusal) {
      throw SolverException.unexpected(refusal.toString());
    } finally {
      checking = false;
    }
  }

  @Override
  public List<BigInteger> values(int unknowns) {
    Term[] names = new Term[unknowns];
    Arrays.setAll(names, at -> script.term(Formula.unknown(at).symbol()));
    Map<Term, Term> model = script.getValue(names);
    return Arrays.stream(names).map(model::get).map(this::integer).toList();
  }

  private BigInteger integer(Term value) {
    if (value instanceof ConstantTerm constant) {
      return constant.getValue() instanceof Rational rational
          ? rational.numerator()
          : (BigInteger) constant.getValue();
    }
    return value.equals(script.term("true")) ? BigInteger.ONE : BigInteger.ZERO;
  }

  @Override
  public void close() {
    script = null;
  }
}
