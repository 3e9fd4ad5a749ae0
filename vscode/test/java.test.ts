import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { it } from 'node:test';
import { heapSize } from '../src/command.ts';
import { findJava } from '../src/java.ts';

it('finds Java by its home, its bin folder or its executable', async () => {
  const java = await findJava('', process.env);
  const home = path.resolve(java, '../..');
  for (const setting of [java, path.dirname(java), home]) {
    assert.equal(await findJava(setting, {}), java);
  }
  assert.equal(await findJava('', { JAVA_HOME: home }), java);
});

it('says where it looked and which version it needs', async (test) => {
  const folder = mkdtempSync(path.join(tmpdir(), 'aion-java-'));
  test.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(path.join(folder, 'java'), '#!/bin/sh\necho "java.specification.version = 1.8" >&2\n', {
    mode: 0o755,
  });
  await assert.rejects(findJava('', { PATH: folder, JAVA_HOME: '/no/such/home' }), {
    message: `Aion needs Java 17 or later. It looked in the setting aion.java (empty), JAVA_HOME (/no/such/home) and the path. ${folder}/java, from the path, is Java 1.8.`,
  });
  await assert.rejects(findJava('/no/such/java', process.env), /the setting aion.java \(\/no\/such\/java\)/);
});

it('passes only valid sizes to the JVM', () => {
  assert.deepEqual(['2g', '512 MB', '33554432', '1k', 'lots', ''].map(heapSize), [
    '2048m',
    '512m',
    '32m',
    undefined,
    undefined,
    undefined,
  ]);
});
