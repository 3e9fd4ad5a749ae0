import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import path from 'node:path';
import type { Command } from './command.ts';

/** How long a child has for clearing up once it is told to end at once. */
const KILL_MILLISECONDS = 500;

type Message = { expect: string } | { arguments: readonly string[] } | { input: string } | { stop: true };

/** A child JVM that takes its command over `aion channel`. It cannot change its folder or heap. */
export class Channel {
  readonly process: ChildProcessWithoutNullStreams;
  readonly folder: string;

  /** The exit code, or null if it was killed. */
  readonly ended: Promise<number | null>;

  constructor(command: Command, folder: string, heap?: string) {
    this.folder = folder;
    this.process = command.start(['channel'], folder, heap);
    this.ended = new Promise((resolve, reject) => this.process.on('error', reject).on('close', resolve));
    // Whoever waits for the end learns of a failure from that.
    this.ended.catch(() => undefined);
    this.process.stdin.on('error', () => undefined);
  }

  get alive(): boolean {
    return this.process.pid !== undefined && this.process.exitCode === null && !this.process.signalCode;
  }

  send(message: Message): void {
    this.process.stdin.write(`${JSON.stringify(message)}\n`);
  }

  /** Closes the channel, on which the child clears up and ends. If it does not, it is killed. */
  end(): void {
    this.process.stdin.end();
    setTimeout(() => this.process.kill('SIGKILL'), KILL_MILLISECONDS);
  }
}

/** Keeps one child ready for the model that was last in front. */
export class Standby {
  private readonly command: () => Promise<Command>;
  private ready: Channel | undefined;
  private model: string | undefined;
  private taken = 0;

  constructor(command: () => Promise<Command>) {
    this.command = command;
  }

  /** Without a model, no child is kept. */
  expect(model: string | undefined): void {
    this.model = model;
    // Without a Java, the next run tells the user.
    this.adjust().catch(() => undefined);
  }

  /** The ready child if it fits, or else a new one. The next is started once this one has ended. */
  async take(folder: string, heap?: string): Promise<Channel> {
    const command = await this.command();
    const child = !heap && this.fits(folder) && this.ready ? this.ready : new Channel(command, folder, heap);
    if (child === this.ready) {
      this.ready = undefined;
    }
    this.taken++;
    const replace = (): void => {
      this.taken--;
      this.expect(this.model);
    };
    child.ended.then(replace, replace);
    return child;
  }

  /** Ends the ready child, as when another Java is to be used. */
  dispose(): void {
    this.ready?.end();
    this.ready = undefined;
  }

  private fits(folder: string): boolean {
    return this.ready?.folder === folder && this.ready.alive;
  }

  private async adjust(): Promise<void> {
    const command = await this.command();
    if (!this.model || !this.fits(path.dirname(this.model))) {
      this.dispose();
    }
    if (this.model && this.taken === 0) {
      this.ready ??= new Channel(command, path.dirname(this.model));
      this.ready.send({ expect: path.basename(this.model) });
    }
  }
}
