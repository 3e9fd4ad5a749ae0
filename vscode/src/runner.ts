import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import * as vscode from 'vscode';
import { readyToRun } from './actions.ts';
import type { Channel, Standby } from './channel.ts';
import { heapSize } from './command.ts';
import type { Mark, Marks } from './marks.ts';
import type { Output } from './output.ts';
import type { Runs } from './runs.ts';

const MODEL_ERROR = 1;
const STOPPED = 3;

type Values = Readonly<Record<string, string | number | boolean>>;

/** What to run. An entry of launch.json has these fields. */
export interface RunSettings {
  readonly model: string;
  readonly parameters?: Values;
  readonly options?: Values;
  readonly report?: boolean;
}

/** The fields of an event that matter here: a verdict, text to show, a message of progress, or places to mark. */
interface RunEvent {
  readonly verdict?: string;
  readonly text?: string;
  readonly message?: string;
  readonly marks?: readonly Mark[];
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
  private readonly standby: Standby;
  private readonly output: Output;
  private readonly runs: Runs;
  private readonly marks: Marks;
  private current: { readonly child: Channel; stopped: boolean } | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  /** Counts requests to stop, so that a run that has not begun yet can notice one. */
  private stops = 0;

  constructor(standby: Standby, output: Output, runs: Runs, marks: Marks) {
    this.marks = marks;
    this.standby = standby;
    this.output = output;
    this.runs = runs;
  }

  /** Ends any earlier run first. Resolves to the exit code once this one has ended. */
  run(settings: RunSettings): Promise<number> {
    this.dispose();
    const stops = ++this.stops;
    const result = this.queue.then(() => this.execute(settings, () => this.stops !== stops));
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Asks for what the run has found, and for its report. The second time, ends it at once. */
  stop(): void {
    this.stops++;
    if (this.current?.stopped) {
      this.current.child.end();
    } else if (this.current) {
      this.current.stopped = true;
      this.current.child.send({ stop: true });
    }
  }

  dispose(): void {
    this.current?.child.end();
  }

  private async execute(settings: RunSettings, stopped: () => boolean): Promise<number> {
    await readyToRun(settings.model);
    const folder = path.dirname(settings.model);
    const reporting = settings.report ?? vscode.workspace.getConfiguration('aion').get('report', true);
    const scratch = await mkdtemp(path.join(tmpdir(), 'aion-'));
    const page = path.join(scratch, 'report.html');
    try {
      const child = await this.standby.take(folder, heapSize(String(settings.options?.memory ?? '')));
      if (stopped()) {
        child.end();
        return STOPPED;
      }
      this.output.begin(folder);
      child.send({ arguments: commandLine(settings, reporting ? page : undefined) });
      child.send({ input: '' });
      const started = new Date();
      const { code, verdict } = await this.watch(child, settings);
      this.runs.add({
        model: settings.model,
        given: [settings.parameters, settings.options].flatMap((values = {}) =>
          Object.entries(values).map(([name, value]) => `${name} = ${String(value)}`),
        ),
        started,
        seconds: (Date.now() - started.getTime()) / 1000,
        verdict,
        report: code === MODEL_ERROR ? undefined : await readFile(page, 'utf8').catch(() => undefined),
      });
      return code;
    } finally {
      this.current = undefined;
      void vscode.commands.executeCommand('setContext', 'aion.running', false);
      await rm(scratch, { recursive: true, force: true });
    }
  }

  private watch(child: Channel, settings: RunSettings): Thenable<{ code: number; verdict: string }> {
    this.current = { child, stopped: false };
    void vscode.commands.executeCommand('setContext', 'aion.running', true);
    child.process.stderr.setEncoding('utf8').on('data', (text: string) => {
      this.output.append(text);
    });
    const title = `Running ${path.basename(settings.model)}`;
    return vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title, cancellable: true },
      async (progress, token) => {
        token.onCancellationRequested(() => {
          this.stop();
        });
        const verdicts: string[] = [];
        createInterface({ input: child.process.stdout }).on('line', (line) => {
          const { verdict, text, message, marks } = parse(line);
          if (verdict !== undefined) {
            verdicts.push(verdict);
          }
          if (marks) {
            this.marks.show(child.folder, marks);
          }
          if (text) {
            this.output.append(text);
          } else if (message) {
            progress.report({ message });
          }
        });
        const code = (await child.ended) ?? STOPPED;
        if (code === STOPPED && verdicts.length === 0) {
          this.output.append('Stopped before the run could report.\n');
        }
        return { code, verdict: verdicts[0] ?? 'Ended without a result.' };
      },
    );
  }
}
