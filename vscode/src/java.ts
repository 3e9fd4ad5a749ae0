import { execFile } from 'node:child_process';
import { statSync } from 'node:fs';
import path from 'node:path';

const LEAST_VERSION = 17;
const EXECUTABLE = process.platform === 'win32' ? 'java.exe' : 'java';

interface Candidate {
  readonly origin: string;
  readonly file: string;
}

/** The executables that a home, a bin folder or an executable can stand for. */
function within(origin: string, place: string): Candidate[] {
  return [place, path.join(place, EXECUTABLE), path.join(place, 'bin', EXECUTABLE)].map((file) => ({
    origin,
    file,
  }));
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function properties(executable: string): Promise<string> {
  return new Promise((resolve) => {
    execFile(
      executable,
      ['-XshowSettings:properties', '-version'],
      { timeout: 30_000 },
      (_error, _out, report) => {
        resolve(report);
      },
    );
  });
}

/**
 * Finds the executable of a Java that is new enough. A setting that names none is an error, not a
 * reason to use another. The error says where it looked.
 */
export async function findJava(setting: string, environment: NodeJS.ProcessEnv): Promise<string> {
  const home = environment.JAVA_HOME ?? '';
  // A relative entry would find a program in whatever folder is open.
  const folders = (environment.PATH ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  const candidates = setting
    ? within('the setting aion.java', setting)
    : [
        ...(home ? within('JAVA_HOME', home) : []),
        ...folders.map((folder) => ({ origin: 'the path', file: path.join(folder, EXECUTABLE) })),
      ];
  const rejected: string[] = [];
  for (const { origin, file } of candidates.filter((each) => isFile(each.file))) {
    const report = await properties(file);
    const version = /java\.specification\.version = (\S+)/.exec(report)?.[1];
    if (Number(version) >= LEAST_VERSION) {
      // What was found may be a wrapper, and a run must be our own child to end when we do.
      const real = path.join(/java\.home = (.+)/.exec(report)?.[1]?.trim() ?? '', 'bin', EXECUTABLE);
      return isFile(real) ? real : file;
    }
    rejected.push(`${file}, from ${origin}, is ${version ? `Java ${version}` : 'not Java'}.`);
  }
  const looked = setting
    ? `the setting aion.java (${setting})`
    : `the setting aion.java (empty), JAVA_HOME (${home || 'not set'}) and the path`;
  throw new Error(
    [`Aion needs Java ${String(LEAST_VERSION)} or later. It looked in ${looked}.`, ...rejected].join(' '),
  );
}
