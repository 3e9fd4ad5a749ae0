import * as vscode from 'vscode';

function link({
  location: { uri, range },
  message,
}: vscode.DiagnosticRelatedInformation): vscode.MarkdownString {
  const target = uri.with({
    fragment: `L${String(range.start.line + 1)},${String(range.start.character + 1)}`,
  });
  return new vscode.MarkdownString('[')
    .appendText(message.replaceAll('`', "'"))
    .appendMarkdown(`](<${target.toString()}>)`);
}

/** Boxes and numbers the other places that have a part in a problem, in whatever file they are. */
export function markRelatedPlaces(): vscode.Disposable[] {
  const colour = new vscode.ThemeColor('editorWarning.foreground');
  const box = vscode.window.createTextEditorDecorationType({ border: '1px solid', borderColor: colour });
  const mark = (): void => {
    const problems = vscode.languages
      .getDiagnostics()
      .flatMap(([, all]) => all.filter((each) => each.source === 'aion'));
    for (const editor of vscode.window.visibleTextEditors) {
      const marks = problems.flatMap(({ relatedInformation: places = [] }) =>
        places
          .filter(({ location }) => location.uri.toString() === editor.document.uri.toString())
          .map(({ location, message }) => {
            const number = /^(\d+)\. /.exec(message)?.[1];
            const before = { contentText: `(${number ?? ''})`, color: colour, margin: '0 0.3em 0 0' };
            return {
              range: location.range,
              hoverMessage: places.map(link),
              renderOptions: number ? { before } : {},
            };
          }),
      );
      editor.setDecorations(box, marks);
    }
  };
  return [
    vscode.Disposable.from(box),
    vscode.languages.onDidChangeDiagnostics(mark),
    vscode.window.onDidChangeVisibleTextEditors(mark),
  ];
}
