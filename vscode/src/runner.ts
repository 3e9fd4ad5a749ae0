import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import * as vscode from 'vscode';
import { heapSize, type Command } from './command.ts';
import type { Output } from './output.ts';
import type { ReportPanel } from './report.ts';

/** How long a run that is told to end has for reporting what it found. */
const GRACE_MILLISECONDS = 600;

type Values = Readonly<Record<string, string | number | boolean>>;

/** What to run. An entry of launch.json has these fields. */
export interface RunSettings {
  readonly model: string;
  readonly parameters?: Values;
  readonly options?: Values;
  readonly report?: boolean;
}

/** The fields of an event that matter here: text to show, or a message of progress. */
interface RunEvent {
  readonly text?: string;
  readonly message?: string;
}

/** What is not an event, such as a complaint by the JVM itself, is shown as it is. */
function parse(line: string): RunEvent {
  if (!line.startsWith('{')) {
    return { text: `${line}\n` };
  }
  try {
    return JSON.parse(line) as RunEvent;
  } catch {
    // The last line of a process that was killed.
    return {};
  }
}

function commandLine(settings: RunSettings, page: string | undefined): string[] {
  const pairs = (prefix: string, values: Values = {}) =>
    Object.entries(values).map(([name, value]) => `${prefix}${name}=${String(value)}`);
  const options = { ...settings.options, ...(page ? { report: page } : {}) };
  return [
    'run',
    '--format=events',
    ...pairs('-D', settings.parameters),
    ...pairs('--', options),
    '--',
    path.basename(settings.model),
  ];
}

/** Runs one model at a time, in a child JVM. */
export class Runner implements vscode.Disposable {
  private readonly command: () => Promise<Command>;
  private readonly output: Output;
  private readonly panel: ReportPanel;
  private child: ChildProcessWithoutNullStreams | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  /** Counts requests to stop, so that a run that has not begun yet can notice one. */
  private stops = 0;

  constructor(command: () => Promise<Command>, output: Output, panel: ReportPanel) {
    this.command = command;
    this.output = output;
    this.panel = panel;
  }

  /** Ends any earlier run first. Resolves to the exit code once this one has ended. */
  run(settings: RunSettings): Promise<number> {
    this.stop();
    const stops = this.stops;
    const result = this.queue.then(() => this.execute(settings, () => this.stops !== stops));
    this.queue = result.catch(() => undefined);
    return result;
  }

  stop(): void {
    this.stops++;
    const child = this.child;
    child?.kill();
    setTimeout(() => child?.kill('SIGKILL'), GRACE_MILLISECONDS);
  }

  dispose(): void {
    this.child?.kill('SIGKILL');
  }

  private async execute(settings: RunSettings, stopped: () => boolean): Promise<number> {
    if (!vscode.workspace.isTrusted) {
      throw new Error('Models are not run in an untrusted workspace, because they may contain Java code.');
    }
    const command = await this.command();
    const document = await vscode.workspace.openTextDocument(settings.model);
    if (document.isDirty && !(await document.save())) {
      throw new Error(`${path.basename(settings.model)} could not be saved, so it was not run.`);
    }
    const folder = path.dirname(settings.model);
    const reporting = settings.report ?? vscode.workspace.getConfiguration('aion').get('report', true);
    const scratch = await mkdtemp(path.join(tmpdir(), 'aion-'));
    const page = path.join(scratch, 'report.html');
    try {
      if (stopped()) {
        return 3;
      }
      this.output.begin(folder);
      const heap = heapSize(String(settings.options?.memory ?? ''));
      const code = await this.watch(
        command.start(commandLine(settings, reporting ? page : undefined), folder, heap),
        settings,
      );
      const html = await readFile(page, 'utf8').catch(() => undefined);
      if (html && code !== 1) {
        this.panel.show(settings.model, html);
      }
      return code;
    } finally {
      this.child = undefined;
      void vscode.commands.executeCommand('setContext', 'aion.running', false);
      await rm(scratch, { recursive: true, force: true });
    }
  }

  private watch(child: ChildProcessWithoutNullStreams, settings: RunSettings): Thenable<number> {
    this.child = child;
    void vscode.commands.executeCommand('setContext', 'aion.running', true);
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      this.output.append(text);
    });
    const ended = new Promise<number>((resolve, reject) => {
      child.on('error', reject).on('close', (code) => {
        if (code === null) {
          this.output.append('Stopped before the run could report.\n');
        }
        resolve(code ?? 3);
      });
    });
    const title = `Running ${path.basename(settings.model)}`;
    return vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title, cancellable: true },
      (progress, token) => {
        token.onCancellationRequested(() => {
          this.stop();
        });
        createInterface({ input: child.stdout }).on('line', (line) => {
          const { text, message } = parse(line);
          if (text) {
            this.output.append(text);
          } else if (message) {
            progress.report({ message });
          }
        });
        return ended;
      },
    );
  }
}
