package dev.aion.dsl.ide;

import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.checking.Diagnostics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The comments that mark work to be done. Editors list them beside the problems. */
public final class Tasks {
  /** The code of their diagnostics, which only editors give. */
  public static final String CODE = "aion.task";

  private static final Pattern TAG =
      Pattern.compile("\\b(TODO|FIXME|XXX)\\b.*?(?=\\s*(\\*/|$))", Pattern.MULTILINE);

  private Tasks() {}

  static List<Analysis.Problem> addTo(List<Analysis.Problem> problems, ModelFile file) {
    List<Analysis.Problem> all = new ArrayList<>(problems);
    String text = file.source().text();
    Matcher tag = TAG.matcher(text);
    for (int from = 0;
        tag.find(from) && all.size() < problems.size() + Diagnostics.MOST_OF_A_CODE; ) {
      from = tag.end(1);
      ILeafNode token =
          NodeModelUtils.findLeafNodeAtOffset(file.getParseResult().getRootNode(), tag.start());
      String line = text.substring(text.lastIndexOf('\n', tag.start()) + 1, tag.start());
      // A block of Java may be one token.
      if (token != null
          && (token.isHidden()
              || token.getTotalStartLine() < token.getTotalEndLine() && line.contains("//"))) {
        Diagnostic task =
            new Diagnostic(
                file.location(tag.start(), tag.end()), Diagnostic.Severity.INFO, CODE, tag.group());
        all.add(new Analysis.Problem(new Span(tag.start(), tag.end()), task, List.of()));
        from = tag.end();
      }
    }
    all.sort(Comparator.comparing(problem -> problem.span().start()));
    return List.copyOf(all);
  }
}
