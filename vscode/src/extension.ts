import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { createExamples, modelFile } from './actions.ts';
import { Standby } from './channel.ts';
import { Command } from './command.ts';
import { watchEncodings } from './encoding.ts';
import { Forms } from './forms.ts';
import { findJava } from './java.ts';
import { registerLaunches } from './launch.ts';
import { Marks } from './marks.ts';
import { Output } from './output.ts';
import { ReportPanel } from './report.ts';
import { Runner } from './runner.ts';

interface Manifest {
  readonly contributes: {
    readonly languages: readonly { readonly id: string; readonly extensions?: readonly string[] }[];
  };
}

let client: LanguageClient | undefined;

function modelLanguages(context: vscode.ExtensionContext): Manifest['contributes']['languages'] {
  return (context.extension.packageJSON as Manifest).contributes.languages.filter((each) => each.extensions);
}

async function locate(context: vscode.ExtensionContext): Promise<Command> {
  const setting = vscode.workspace.getConfiguration('aion').get('java', '').trim();
  return new Command(await findJava(setting, process.env), context.extensionPath);
}

async function startServer(context: vscode.ExtensionContext, command: Promise<Command>): Promise<void> {
  await deactivate();
  try {
    const aion = await command;

    client = new LanguageClient('aion', 'Aion Language Server', () => Promise.resolve(aion.start(['lsp'])), {
      documentSelector: modelLanguages(context).flatMap(({ id }) =>
        ['file', 'untitled'].map((scheme) => ({ language: id, scheme })),
      ),
    });
    await client.start();
  } catch (failure) {
    if (await vscode.window.showErrorMessage((failure as Error).message, 'Open Settings')) {
      await vscode.commands.executeCommand('workbench.action.openSettings', 'aion.java');
    }
  }
}

/** A command whose failure is shown as its own message, with nothing around it. */
function action(name: string, work: (...args: never[]) => unknown): vscode.Disposable {
  return vscode.commands.registerCommand(name, async (...args: never[]) => {
    try {
      await work(...args);
    } catch (failure) {
      void vscode.window.showErrorMessage((failure as Error).message);
    }
  });
}

/** Tells the standby which model is in front, and when none is open any more. */
function followModels(standby: Standby, languages: readonly string[]): vscode.Disposable[] {
  const runnable = (document: vscode.TextDocument): boolean =>
    vscode.workspace.isTrusted && document.uri.scheme === 'file' && languages.includes(document.languageId);
  const follow = (): void => {
    const document = vscode.window.activeTextEditor?.document;
    if (document && runnable(document)) {
      standby.expect(document.fileName);
    } else if (!vscode.workspace.textDocuments.some((each) => runnable(each) && !each.isClosed)) {
      standby.expect(undefined);
    }
  };
  follow();
  return [
    vscode.window.onDidChangeActiveTextEditor(follow),
    vscode.workspace.onDidCloseTextDocument(follow),
    vscode.workspace.onDidGrantWorkspaceTrust(follow),
  ];
}

export function activate(context: vscode.ExtensionContext): void {
  let command = locate(context);
  void startServer(context, command);
  const output = new Output(context);
  const forms = new Forms(
    context,
    async (request) => (await client?.sendRequest<string | null>('aion/form', request)) ?? null,
  );
  const standby = new Standby(() => command);
  const runner = new Runner(standby, output, new ReportPanel(), new Marks(context));
  const languages = modelLanguages(context).map((each) => each.id);
  context.subscriptions.push(
    runner,
    standby,
    ...followModels(standby, languages),
    watchEncodings(languages),
    ...registerLaunches(runner),
    action('aion.run', (target?: vscode.Uri | string) => runner.run({ model: modelFile(target) })),
    action('aion.stop', () => {
      runner.stop();
    }),
    action('aion.show', (uri: string, form: string, title?: string, own?: boolean) =>
      forms.show(uri, form, title, own),
    ),
    action('aion.createExamples', () => createExamples(context.extensionPath)),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('aion.java')) {
        command = locate(context);
        standby.dispose();
        void startServer(context, command);
      }
    }),
  );
}

export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    await running.dispose();
  }
}
