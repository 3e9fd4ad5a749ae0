import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import type { Command } from './command.ts';

/** What Aion's own requests take: an open document, a range in it, and a name. */
interface Params {
  readonly uri?: string;
  readonly range?: vscode.Range;
  readonly name?: string;
}

/** A diagnostic's code opens the manual in a pane, and not as a file. */
function withPaneLink(diagnostic: vscode.Diagnostic): vscode.Diagnostic {
  if (typeof diagnostic.code === 'object') {
    const { path, fragment } = diagnostic.code.target;
    const query = JSON.stringify([`${path.slice(path.lastIndexOf('/') + 1)}#${fragment}`]);
    diagnostic.code.target = vscode.Uri.from({ scheme: 'command', path: 'aion.manual', query });
  }
  return diagnostic;
}

async function sendSettings(client: LanguageClient | undefined): Promise<void> {
  const settings = { aion: vscode.workspace.getConfiguration().get('aion') };
  await client?.sendNotification('workspace/didChangeConfiguration', { settings });
}

/** The language server. */
export class Server {
  private client: Promise<LanguageClient | undefined> = Promise.resolve(undefined);

  /** Ends any earlier one first. */
  start(languages: readonly string[], command: Promise<Command>): void {
    this.client = this.stop().then(async () => {
      try {
        const aion = await command;
        const client = new LanguageClient(
          'aion',
          'Aion Language Server',
          () => Promise.resolve(aion.start(['lsp'])),
          {
            documentSelector: languages.flatMap((language) =>
              ['file', 'untitled'].map((scheme) => ({ language, scheme })),
            ),

            middleware: {
              handleDiagnostics: (uri, diagnostics, next) => {
                next(uri, diagnostics.map(withPaneLink));
              },
            },
          },
        );
        await client.start();
        await sendSettings(client);
        return client;
      } catch (failure) {
        void vscode.window
          .showErrorMessage((failure as Error).message, 'Open Settings')
          .then(
            (choice) =>
              choice && vscode.commands.executeCommand('workbench.action.openSettings', 'aion.java'),
          );
        return undefined;
      }
    });
  }

  /** Undefined if there is no answer, or no server. */
  async ask<T>(request: 'form' | 'schedule' | 'manual', params: Params): Promise<T | undefined> {
    const client = await this.client;
    const range = client?.code2ProtocolConverter.asRange(params.range);
    return (await client?.sendRequest<T | null>(`aion/${request}`, { ...params, range })) ?? undefined;
  }

  async configure(): Promise<void> {
    await sendSettings(await this.client);
  }

  async stop(): Promise<void> {
    const running = await this.client;
    if (running?.isRunning()) {
      await running.dispose();
    }
  }
}

/** Does the work a moment after the last edit of any model, since each may depend on another. */
export function afterEdits(work: () => unknown): vscode.Disposable {
  const pauseMilliseconds = 200;
  let timer: NodeJS.Timeout | undefined;
  return vscode.workspace.onDidChangeTextDocument(({ document }) => {
    if (['file', 'untitled'].includes(document.uri.scheme) && document.languageId.startsWith('aion.')) {
      clearTimeout(timer);
      timer = setTimeout(work, pauseMilliseconds);
    }
  });
}
