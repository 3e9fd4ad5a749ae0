import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import path from 'node:path';

/** The aion command that the extension carries. Each process ends with the extension host, or its terminal. */
export class Command {
  private readonly java: string;
  private readonly libraries: string;

  constructor(java: string, extensionPath: string) {
    this.java = java;
    this.libraries = path.join(extensionPath, 'lib', '*');
  }

  start(args: readonly string[], cwd?: string, heap?: string): ChildProcessWithoutNullStreams {
    return spawn(
      this.java,
      this.javaArguments([`-Daion.parent=${String(process.pid)}`, ...(heap ? [`-Xmx${heap}`] : [])], args),
      {
        cwd,
        env: environment(),
      },
    );
  }

  /** What a terminal needs to run the command as its shell. */
  inTerminal(args: readonly string[]): { shellPath: string; shellArgs: string[]; env: NodeJS.ProcessEnv } {
    return {
      shellPath: this.java,
      shellArgs: this.javaArguments(['-Daion.terminal=true'], args),
      env: environment(),
    };
  }

  private javaArguments(options: readonly string[], args: readonly string[]): string[] {
    return [
      '-XX:+UseSerialGC',
      '-Xlog:disable',
      ...options,
      '-cp',
      this.libraries,
      'dev.aion.cli.Main',
      ...args,
    ];
  }
}

/** In the C locale, Java cannot name files outside ASCII. */
function environment(): NodeJS.ProcessEnv {
  const { env } = process;
  const plain = /^(C|POSIX)$/.test([env.LC_ALL, env.LC_CTYPE, env.LANG].find(Boolean) ?? 'C');
  return process.platform === 'linux' && plain ? { ...env, LC_ALL: 'C.UTF-8' } : env;
}

/** A size such as `2g` or `512 MB` as the JVM reads it. The command itself refuses what is not one. */
export function heapSize(size: string): string | undefined {
  const [, digits, unit = ''] = /^(\d+)\s*(?:([kmg])i?)?b?$/i.exec(size) ?? [];
  const megabytes = Math.floor(Number(digits) * 1024 ** (unit ? 'kmg'.indexOf(unit.toLowerCase()) - 1 : -2));
  return megabytes >= 16 && megabytes <= 4096 * 1024 ? `${String(megabytes)}m` : undefined;
}
