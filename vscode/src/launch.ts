import path from 'node:path';
import * as vscode from 'vscode';
import type { Runner, RunSettings } from './runner.ts';

interface AdapterRequest {
  readonly seq: number;
  readonly command: string;
  readonly arguments: RunSettings;
}

/** The least of a debug adapter that lets an entry of launch.json start and stop a run. */
class Adapter extends vscode.Disposable implements vscode.DebugAdapter {
  private readonly messages = new vscode.EventEmitter<vscode.DebugProtocolMessage>();
  readonly onDidSendMessage = this.messages.event;
  private readonly runner: Runner;
  private readonly folder: string;
  private sequence = 0;
  private running = false;

  constructor(runner: Runner, folder: string) {
    super(() => {
      this.messages.dispose();
    });
    this.runner = runner;
    this.folder = folder;
  }

  handleMessage(message: vscode.DebugProtocolMessage): void {
    const request = message as AdapterRequest;
    const body = request.command === 'threads' ? { threads: [] } : {};
    this.send({ type: 'response', request_seq: request.seq, command: request.command, success: true, body });
    if (request.command === 'launch') {
      void this.launch(request.arguments);
    } else if (request.command === 'disconnect' && this.running) {
      this.runner.stop();
    }
  }

  private async launch(settings: RunSettings): Promise<void> {
    this.running = true;
    try {
      await this.runner.run({ ...settings, model: path.resolve(this.folder, settings.model) });
    } catch (failure) {
      void vscode.window.showErrorMessage((failure as Error).message);
    }
    this.running = false;
    this.send({ type: 'event', event: 'terminated' });
  }

  private send(message: object): void {
    this.messages.fire({ seq: ++this.sequence, ...message });
  }
}

/** Makes `aion` a type of launch configuration. Without a model, it runs the active file. */
export function registerLaunches(runner: Runner): vscode.Disposable[] {
  return [
    vscode.debug.registerDebugConfigurationProvider('aion', {
      resolveDebugConfiguration: (_folder, configuration) => ({
        model: '${file}',
        internalConsoleOptions: 'neverOpen',
        ...configuration,
        type: 'aion',
        request: 'launch',
        name: configuration.name || 'Run model',
        noDebug: true,
      }),
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory('aion', {
      createDebugAdapterDescriptor: (session) =>
        new vscode.DebugAdapterInlineImplementation(
          new Adapter(runner, session.workspaceFolder?.uri.fsPath ?? ''),
        ),
    }),
  ];
}
