import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';

const main = fileURLToPath(new URL('../src/main.ts', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'halyard-job-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** As `npm start -- ...args`, typed in `folder`. The job has to exit by itself. */
function start(...args) {
  return spawnSync(process.execPath, ['--import', 'tsx', main, ...args], {
    env: { ...process.env, INIT_CWD: folder },
    encoding: 'utf8',
    timeout: 50_000,
  });
}

function startWith(flags: [string, object][]) {
  writeFileSync(join(folder, 'my flags.json'), JSON.stringify({ flags: Object.fromEntries(flags) }));
  return start('my flags.json');
}

const byPlan = (free, paid, fields?) => ({
  state: 'ENABLED',
  variants: { free, paid },
  defaultVariant: 'free',
  targeting: { if: [{ '!=': [{ var: 'plan' }, 'free'] }, 'paid'] },
  ...fields,
});

describe('npm start', () => {
  it("prints the timeline, the last user's flags and each request's flags", () => {
    const { status, stdout, stderr } = start();

    expect(stdout).toMatch(/start as user-a +done.*user-d +skipped.*switch to user-e +done.*close +done/s);
    expect(stdout).toMatch(/ended on.*greeting +"Hola"\n.*Server/s);
    expect(stdout).toMatch(/max-projects +3 +50 +3 +50 +500\n/);
    expect(stdout).toMatch(/user-b, READY +user-a, ERROR +user-a, READY\n.*max-projects +50 +\(default\) +3\n/s);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  });

  it("takes the user's own file from the user's folder, whatever its flags' names and types", () => {
    const { status, stdout, stderr } = startWith([
      ['ratio', byPlan(0, 0.5)],
      ['regions', byPlan([], ['eu'])],
      ['nothing', byPlan(null, {})],
      ['mixed', byPlan('', 7)],
      ['a/b?c#d 100% é', byPlan('x', 'y')],
      ['__proto__', byPlan(1, 2)],
      ['constructor', byPlan(3, 4)],
      ['off', byPlan(1, 2, { state: 'DISABLED' })],
      ['code-default', byPlan('a', 'b', { defaultVariant: null })],
      ['broken', byPlan(1, 2, { targeting: { var: 'country' } })],
      ['\u001b[2J', byPlan(false, true)],
    ]);

    expect(stdout).toMatch(/ratio +0 +0.5 +0 +0.5 +0.5\n/);
    expect(stdout).toMatch(/code-default +\(default\) +"b"/);
    expect(stdout).toMatch(/__proto__ +1 +2/);
    expect(stdout).toContain("Variant 'DE' not found in flag with key 'broken'");
    expect(stdout).not.toContain('\u001b');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  });

  it('checks every flag of a long file, prints a few, and says if they cannot tell users apart', () => {
    const { status, stdout } = startWith(
      Array.from({ length: 50 }, (_, n) => [`flag-${n}`, byPlan(n, n, { targeting: {} })]),
    );

    expect(stdout).toContain('and 32 more');
    expect(stdout).toContain('All 300 values');
    expect(stdout).toContain('a mix-up would not show');
    expect(status).toBe(0);
  });

  it('serves the sound flags of a file in which one is broken, and warns of that one', () => {
    const { status, stdout, stderr } = startWith([
      ['typo', byPlan(1, 2, { targeting: { iff: [] } })],
      ['ratio', byPlan(0, 0.5)],
    ]);

    expect(stdout).toMatch(/Serving 1 flag .*ratio +0 +0.5/s);
    expect(stderr).toMatch(/^Warning: left out flag "typo": its "targeting" is invalid\..*\n$/);
    expect(status).toBe(0);
  });

  it('names a missing file and the cause, with no stack trace', () => {
    const { status, stderr } = start('gone.json');

    expect(stderr).toBe(`Cannot use the flags file ${join(folder, 'gone.json')}: there is no such file.\n`);
    expect(status).toBe(2);
  });

  it('does not pass a file without flags', () => {
    expect(startWith([])).toMatchObject({ status: 2, stderr: expect.stringContaining('my flags.json has no flags') });
  });

  it('shows its usage for arguments that it does not know', () => {
    expect(start('a.json', 'b.json')).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage: npm start') });
  });
});
