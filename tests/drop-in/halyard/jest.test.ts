import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';

const jest = createRequire(import.meta.url).resolve('jest/bin/jest');

function runJest(project: string) {
  const args = [jest, '--json', '--runInBand', '--no-watchman', '--selectProjects', project];
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd: new URL('..', import.meta.url) }, (error, stdout, stderr) =>
      resolve({ failures: error ? stderr : '', passed: stdout && JSON.parse(stdout).numPassedTests }),
    );
  });
}

it('the suite passes in Jest, under CommonJS and jsdom, on the official packages and on ours', async () => {
  const official = await runJest('official');
  const ours = await runJest('halyard');

  expect(official.failures).toBe('');
  expect(ours.failures).toBe('');
  expect(official.passed).toBeGreaterThan(0);
  expect(ours.passed).toBe(official.passed);
}, 300_000);

it('every entry loads in Jest, and can be mocked', async () => {
  expect(await runJest('entries')).toEqual({ failures: '', passed: expect.toSatisfy((count) => count > 0) });
}, 300_000);
