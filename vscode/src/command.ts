import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import path from 'node:path';

/** The aion command that the extension carries. Each process ends when the extension host does. */
export class Command {
  private readonly java: string;
  private readonly libraries: string;

  constructor(java: string, extensionPath: string) {
    this.java = java;
    this.libraries = path.join(extensionPath, 'lib', '*');
  }

  start(args: readonly string[], cwd?: string, heap?: string): ChildProcessWithoutNullStreams {
    const env = { ...process.env };
    // In the C locale, Java cannot name files outside ASCII.
    if (
      process.platform === 'linux' &&
      /^(C|POSIX)$/.test([env.LC_ALL, env.LC_CTYPE, env.LANG].find(Boolean) ?? 'C')
    ) {
      env.LC_ALL = 'C.UTF-8';
    }
    const options = ['-XX:+UseSerialGC', '-Xlog:disable', `-Daion.parent=${String(process.pid)}`];
    const main = ['-cp', this.libraries, 'dev.aion.cli.Main'];
    return spawn(this.java, [...options, ...(heap ? [`-Xmx${heap}`] : []), ...main, ...args], { cwd, env });
  }
}

/** A size such as `2g` or `512 MB` as the JVM reads it. The command itself refuses what is not one. */
export function heapSize(size: string): string | undefined {
  const [, digits, unit = ''] = /^(\d+)\s*(?:([kmg])i?)?b?$/i.exec(size) ?? [];
  const megabytes = Math.floor(Number(digits) * 1024 ** (unit ? 'kmg'.indexOf(unit.toLowerCase()) - 1 : -2));
  return megabytes >= 16 && megabytes <= 4096 * 1024 ? `${String(megabytes)}m` : undefined;
}
