package dev.aion.ui.editor;

import dev.aion.dsl.Lines;
import dev.aion.dsl.ide.Proposal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/** One proposal. It narrows as the user types on, and a template's fields are visited with Tab. */
final class Completion extends PlainProposal implements ICompletionProposalExtension2 {
  private static final Pattern FIELD = Pattern.compile("\\$\\{(\\d+):([^}]*)}");

  private final Proposal proposal;
  private Point selection;

  Completion(Proposal proposal) {
    this.proposal = proposal;
  }

  @Override
  public String getDisplayString() {
    return proposal.label()
        + (proposal.detail().isEmpty() || proposal.template() ? "" : " : " + proposal.detail());
  }

  /** Null means that there is nothing to show. */
  @Override
  public String getAdditionalProposalInfo() {
    String text =
        proposal.template()
            ? FIELD.matcher(proposal.text()).replaceAll("$2") + "\n\n" + proposal.description()
            : proposal.description();
    return text.isBlank() ? null : text.strip().replace("`", "");
  }

  @Override
  public Image getImage() {
    return Icons.of(proposal.style());
  }

  @Override
  public boolean validate(IDocument document, int offset, DocumentEvent event) {
    int typed = offset - proposal.span().start();
    try {
      return typed >= 0
          && proposal.label().regionMatches(true, 0, document.get(offset - typed, typed), 0, typed);
    } catch (BadLocationException moved) {
      return false;
    }
  }

  @Override
  public void apply(IDocument document) {
    insert(document, proposal.span().end());
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int modifiers, int offset) {
    Collection<LinkedPositionGroup> fields = insert(viewer.getDocument(), offset);
    if (fields.isEmpty()) {
      return;
    }
    try {
      LinkedModeModel model = new LinkedModeModel();
      for (LinkedPositionGroup field : fields) {
        model.addGroup(field);
      }
      model.forceInstall();
      LinkedModeUI linked = new EditorLinkedModeUI(model, viewer);
      linked.setExitPosition(viewer, selection.x, 0, Integer.MAX_VALUE);
      linked.enter();
      selection =
          new Point(linked.getSelectedRegion().getOffset(), linked.getSelectedRegion().getLength());
    } catch (BadLocationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Replaces the text up to the offset, and returns the template's fields in order. */
  private Collection<LinkedPositionGroup> insert(IDocument document, int offset) {
    int start = proposal.span().start();
    Lines lines = new Lines(document.get());
    String margin =
        document
            .get()
            .substring(lines.offset(lines.line(start), 1), start)
            .replaceFirst("\\S.*", "");
    String template =
        proposal.text().replace("\n", TextUtilities.getDefaultLineDelimiter(document) + margin);
    Map<Integer, LinkedPositionGroup> fields = new TreeMap<>();
    StringBuilder text = new StringBuilder();
    List<LinkedPosition> places = new ArrayList<>();
    Matcher field = FIELD.matcher(template);
    while (proposal.template() && field.find()) {
      field.appendReplacement(text, "$2");
      int length = field.group(2).length();
      places.add(
          new LinkedPosition(
              document, start + text.length() - length, length, Integer.parseInt(field.group(1))));
    }
    try {
      document.replace(start, offset - start, field.appendTail(text).toString());
      // A group reads the text of its places, so they must be in the document by now.
      for (LinkedPosition place : places) {
        fields
            .computeIfAbsent(place.getSequenceNumber(), unused -> new LinkedPositionGroup())
            .addPosition(place);
      }
    } catch (BadLocationException impossible) {
      throw new IllegalStateException(impossible);
    }
    selection = new Point(start + text.length(), 0);
    return fields.values();
  }

  @Override
  public Point getSelection(IDocument document) {
    return selection;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
