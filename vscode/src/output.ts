import { existsSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';

const LANGUAGE = 'aion-output';
const FLUSH_MILLISECONDS = 100;
const MOST_LINKS = 1000;

/** The Aion output channel, in which each `file:line:column` is a link. */
export class Output implements vscode.DocumentLinkProvider {
  private readonly channel = vscode.window.createOutputChannel('Aion', LANGUAGE);
  private folder = '';
  private pending = '';

  constructor(context: vscode.ExtensionContext) {
    context.subscriptions.push(this.channel, vscode.languages.registerDocumentLinkProvider(LANGUAGE, this));
  }

  /** Starts afresh, for a run in this folder. */
  begin(folder: string): void {
    this.folder = folder;
    this.pending = '';
    this.channel.clear();
    this.channel.show(true);
  }

  /** Text is passed on in batches, so that a flood of it costs few messages. */
  append(text: string): void {
    if (!this.pending) {
      setTimeout(() => {
        this.channel.append(this.pending);
        this.pending = '';
      }, FLUSH_MILLISECONDS);
    }
    this.pending += text;
  }

  provideDocumentLinks(document: vscode.TextDocument): vscode.DocumentLink[] {
    const links: vscode.DocumentLink[] = [];
    for (let line = 0; line < document.lineCount && links.length < MOST_LINKS; line++) {
      const [place, name = '', row = '', column = ''] =
        /^(.{1,400}?):(\d+):(\d+)(?=: )/.exec(document.lineAt(line).text) ?? [];
      const file = path.resolve(this.folder, name);
      if (place && existsSync(file)) {
        const target = vscode.Uri.file(file).with({ fragment: `L${row},${column}` });
        links.push(new vscode.DocumentLink(new vscode.Range(line, 0, line, place.length), target));
      }
    }
    return links;
  }
}
