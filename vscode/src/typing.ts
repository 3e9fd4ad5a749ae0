import * as vscode from 'vscode';

const STEP = 2;
const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };
const MOST_TRIES = 500;

/** A file that has no indentation yet gets that of the formatter. */
function settleIndentation(editor: vscode.TextEditor | undefined): void {
  if (editor?.document.languageId.startsWith('aion.') && !/^[ \t]+\S/m.test(editor.document.getText())) {
    editor.options = { tabSize: STEP, insertSpaces: true };
  }
}

/**
 * Removes a closing bracket that the user has typed a second time. The editor steps over its own
 * only within one line.
 *
 * @param tail how far the document's end is from the bracket, which further typing does not change
 */
async function dropSpare(editor: vscode.TextEditor, tail: number, closer: string): Promise<void> {
  const { document } = editor;
  // An edit fails if a key has come since it was made.
  for (let tries = 0, done = false; !done && tries < MOST_TRIES; tries++) {
    const end = document.getText().length - tail;
    const gap = /\s*$/.exec(document.getText().slice(Math.max(0, end - 200), end))?.[0] ?? '';
    const caret = document.offsetAt(editor.selection.active);
    const from = Math.max(end - gap.length, Math.min(caret, end));
    const spare = new vscode.Range(document.positionAt(from), document.positionAt(end + 1));
    done =
      document.getText()[end] !== closer ||
      (await editor.edit(
        (edit) => {
          edit.delete(spare);
        },
        { undoStopBefore: false, undoStopAfter: false },
      ));
  }
}

/** What typing needs besides a language's configuration. `opaque` matches its comments and literals. */
export function followTyping(opaque: ReadonlyMap<string, string>): vscode.Disposable[] {
  /** The tails of the brackets that are about to go. */
  const going = new Set<number>();
  let queue = Promise.resolve();
  settleIndentation(vscode.window.activeTextEditor);
  return [
    vscode.window.onDidChangeActiveTextEditor(settleIndentation),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges: [change, other], reason }) => {
      const editor = vscode.window.activeTextEditor;
      const pattern = opaque.get(document.languageId);
      const closer = /^[ \t[]*([)\]}])$/.exec(change?.text ?? '')?.[1];
      if (!change || other || reason || !closer || !pattern || editor?.document !== document) {
        return;
      }
      if (change.rangeLength === 1 && document.lineAt(change.range.start).text.trim() === '[]') {
        // Stepping over a bracket is not typing it, so a line that these two begin has not been indented.
        void vscode.commands.executeCommand('editor.action.reindentselectedlines');
      }
      const text = document.getText();
      const code = text.replace(new RegExp(pattern, 'g'), (hidden) => '0'.repeat(hidden.length));
      const count = (bracket = ''): number => code.split(bracket).length;
      let next = change.rangeOffset + change.text.length;
      while (/\s/.test(code.charAt(next)) || going.has(text.length - next)) {
        next++;
      }
      const pending = [...going].filter((tail) => text[text.length - tail] === closer).length;
      if (code[next] === closer && count(closer) - pending > count(OPENERS[closer])) {
        const tail = text.length - next;
        going.add(tail);
        queue = queue
          .then(() => dropSpare(editor, tail, closer))
          .catch(() => undefined)
          .finally(() => going.delete(tail));
      }
    }),
  ];
}
