import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

export const root = path.resolve(import.meta.dirname, '../..');
export const screenshots = path.join(root, 'vscode/target/screenshots');

/** A headless Chromium from the path, which can reach nothing but loopback. */
export function launch() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const executablePath = folders.map((folder) => path.join(folder, 'chromium')).find(existsSync);
  const quiet = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map(
    (each) => `--disable-${each}`,
  );
  return chromium.launch({
    executablePath,
    args: [...quiet, '--no-first-run', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
}
