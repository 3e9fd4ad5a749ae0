package dev.aion.ui.editor;

import dev.aion.ui.Plugin;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;

/** Turns our key bindings on while our editor is active, so they never take another's keys. */
final class KeyContext extends Expression {
  private static boolean installed;

  private KeyContext() {}

  /** Call it on the UI thread; only the first call does anything. */
  static void install() {
    if (!installed) {
      installed = true;
      PlatformUI.getWorkbench()
          .getService(IContextService.class)
          .activateContext(Plugin.ID + ".context", new KeyContext(), true);
    }
  }

  @Override
  public EvaluationResult evaluate(IEvaluationContext context) {
    return EvaluationResult.valueOf(
        (Plugin.ID + ".editor").equals(context.getVariable(ISources.ACTIVE_PART_ID_NAME)));
  }

  @Override
  public void collectExpressionInfo(ExpressionInfo info) {
    info.addVariableNameAccess(ISources.ACTIVE_PART_ID_NAME);
  }
}
