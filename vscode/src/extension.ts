import * as vscode from 'vscode';
import { createExamples, modelFile, openToplevel } from './actions.ts';
import { Standby } from './channel.ts';
import { Command } from './command.ts';
import { watchEncodings } from './encoding.ts';
import { Forms } from './forms.ts';
import { findJava } from './java.ts';
import { registerLaunches } from './launch.ts';
import { Marks } from './marks.ts';
import { Output } from './output.ts';
import { Manual, Schedule } from './pages.ts';
import { markRelatedPlaces } from './related.ts';
import { Runner } from './runner.ts';
import { Runs, type Run } from './runs.ts';
import { afterEdits, Server } from './server.ts';
import { followTyping } from './typing.ts';

interface Manifest {
  readonly contributes: { readonly languages: readonly { readonly id: string; readonly opaque?: string }[] };
}

const server = new Server();

/** The ids of the models' languages, each with the pattern of its comments and literals. */
function modelLanguages(context: vscode.ExtensionContext): Map<string, string> {
  const { languages } = (context.extension.packageJSON as Manifest).contributes;
  return new Map(languages.flatMap(({ id, opaque }) => (opaque ? [[id, opaque]] : [])));
}

async function locate(context: vscode.ExtensionContext): Promise<Command> {
  const setting = vscode.workspace.getConfiguration('aion').get('java', '').trim();
  return new Command(await findJava(setting, process.env), context.extensionPath);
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
  const languages = [...modelLanguages(context).keys()];
  server.start(languages, command);
  const forms = new Forms(context, server);
  const schedule = new Schedule(server);
  const manual = new Manual(server);
  const runs = new Runs();
  const standby = new Standby(() => command);
  const runner = new Runner(standby, new Output(context), runs, new Marks(context));
  context.subscriptions.push(
    runner,
    standby,
    ...followModels(standby, languages),
    ...followTyping(modelLanguages(context)),
    ...markRelatedPlaces(),
    afterEdits(() => schedule.refresh()),
    vscode.window.registerTreeDataProvider('aion.runs', runs),
    watchEncodings(languages),
    ...registerLaunches(runner),
    action('aion.run', (target?: vscode.Uri | string) => runner.run({ model: modelFile(target) })),
    action('aion.stop', () => {
      runner.stop();
    }),
    action('aion.show', (uri: string, form: string, title?: string, own?: boolean) =>
      forms.show(uri, form, title, own),
    ),
    action('aion.toplevel', (uri: string) => openToplevel(modelFile(uri), command)),
    action('aion.schedule', (uri: string) => schedule.show(uri)),
    action('aion.showReport', (run: Run) => {
      runs.showReport(run);
    }),
    action('aion.manual', (address?: string) => manual.show(address)),
    action('aion.helpOnThis', () => manual.explain()),
    action('aion.createExamples', () => createExamples(context.extensionPath)),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('aion.java')) {
        command = locate(context);
        standby.dispose();
        server.start(languages, command);
      } else if (change.affectsConfiguration('aion')) {
        void server.configure();
      }
    }),
  );
}

export function deactivate(): Promise<void> {
  return server.stop();
}
