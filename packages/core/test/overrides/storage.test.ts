import { readFileSync } from 'node:fs';
import { createOverrides } from '@halyard/web';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { sdk } from '../support/sdk';

const KEY = 'halyard.overrides';
const FIXTURE = readFileSync(new URL('fixtures/overrides-v1.json', import.meta.url), 'utf8');

function storageWith(text: string | null = null) {
  const storage = {
    text,
    getItem: (key) => (key === KEY ? storage.text : null),
    setItem: (key, value) => {
      if (key === KEY) storage.text = value;
    },
  };
  return storage;
}

function open(storage) {
  const setup = sdk();
  const overrides = createOverrides({ storage });
  setup.api.configure({ overrides });
  return { ...setup, overrides };
}

/** Stands in for the window. The function that it returns raises an event there. */
function stubWindow() {
  const target = new EventTarget();
  vi.stubGlobal('addEventListener', target.addEventListener.bind(target));
  vi.stubGlobal('removeEventListener', target.removeEventListener.bind(target));
  return (type: string, key?: string | null) => target.dispatchEvent(Object.assign(new Event(type), { key }));
}

const refuse = (): never => {
  throw new Error('denied');
};

afterEach(() => void vi.unstubAllGlobals());

describe('stored overrides', () => {
  it.each([
    ['as it is', FIXTURE],
    ['with a byte order mark and Windows line ends', `\uFEFF${FIXTURE.replaceAll('\n', '\r\n')}`],
  ])('opens the fixture of version 1 %s', (_, text) => {
    const { overrides, client, logger } = open(storageWith(text));
    expect(overrides.entries()).toEqual([
      ['new-checkout', true],
      ['theme', 'dark "größer" </script>'],
      ['page-size', 2.5],
      ['banner', { text: 'Sale', tags: ['a', null] }],
      ['__proto__', false],
    ]);
    expect(client.getBooleanValue('__proto__', true)).toBe(false);
    expect(client.getBooleanDetails('toString', true).reason).toBe('ERROR');
    expect(logger.warn).not.toHaveBeenCalled();
  });

  it('writes the format of the fixture', () => {
    const storage = storageWith();
    const { overrides } = open(storage);
    for (const [key, value] of Object.entries(JSON.parse(FIXTURE).flags)) overrides.set(key, value);
    expect(storage.text).toBe(JSON.stringify(JSON.parse(FIXTURE)));
    overrides.clear();
    expect(storage.text).toBe('{"version":1,"flags":{}}');
  });

  it.each([
    ['cut short', '{"version":1,"flags":{"a":tr', 'JSON'],
    ['of another version', '{"version":2,"flags":{"a":true}}', 'Expected "version" to be 1, got 2.'],
    ['only flags', '{"a":true}', '"version"'],
    ['a list', '{"version":1,"flags":[true]}', 'Expected "flags" to be an object, got an array.'],
    ['an object that was not turned into JSON', '[object Object]', 'JSON'],
    ['holding too large a number', '{"version":1,"flags":{"a":true,"b":1e999}}', 'flag "b"'],
    ['too long', `{"version":1,"flags":{"a":"${'x'.repeat(1e6)}"}}`, 'at most 1000000 characters'],
  ])('warns once of text that is %s, and leaves it until something is set', (_, text, why) => {
    const storage = storageWith(text);
    const { overrides, logger } = open(storage);
    overrides.delete('a');
    overrides.clear();
    expect(overrides.entries()).toEqual([]);
    expect(storage.text).toBe(text);
    overrides.set('c', 1);
    expect(storage.text).toBe('{"version":1,"flags":{"c":1}}');
    expect(logger.warn.mock.calls).toEqual([[expect.stringContaining(why)]]);
  });

  it.each([
    ['is full', { getItem: () => null, setItem: refuse }, 'could not be stored'],
    ['throws', { getItem: refuse, setItem: refuse }, 'denied'],
    ['is asynchronous', { getItem: async () => refuse(), setItem: async () => refuse() }, 'must be synchronous'],
  ])('works in memory, with one warning, if the storage %s', (_, storage, why) => {
    const { overrides, served, logger } = open(storage);
    overrides.set('user', 'forced');
    overrides.set('a', 1);
    overrides.set('b', 2);
    overrides.delete('a');
    expect(served()).toBe('forced');
    expect(overrides.entries()).toHaveLength(2);
    expect(logger.warn.mock.calls).toEqual([[expect.stringContaining(why)]]);
  });

  it('warns of a storage that fills up after unreadable text was replaced', () => {
    const storage = storageWith('{');
    const { overrides, logger } = open(storage);
    overrides.set('a', 1);
    storage.setItem = refuse;
    overrides.set('b', 2);
    expect(logger.warn.mock.calls).toEqual([
      [expect.stringContaining('could not be read')],
      [expect.stringContaining('could not be stored')],
    ]);
  });

  it('works in memory where localStorage is null', () => {
    const { overrides, served } = open(null);
    overrides.set('user', 'forced');
    expect(served()).toBe('forced');
  });

  it('refuses a value that would pass the limit, and keeps the rest', () => {
    const storage = storageWith();
    const { overrides } = open(storage);
    overrides.set('a', 1);
    expect(() => overrides.set('a', 'x'.repeat(1e6))).toThrow(RangeError);
    expect(overrides.entries()).toEqual([['a', 1]]);
    expect(storage.text).toBe('{"version":1,"flags":{"a":1}}');
  });

  it('follows another tab, with the keys that differ', () => {
    const raise = stubWindow();
    const storage = storageWith('{"version":1,"flags":{"same":1,"gone":1,"user":"a"}}');
    const { client, served } = open(storage);
    const seen: unknown[] = [];
    client.addHandler('PROVIDER_CONFIGURATION_CHANGED', ({ flagsChanged }) => seen.push([flagsChanged, served()]));
    storage.text = '{"version":1,"flags":{"same":1,"user":"b"}}';
    raise('storage', 'another key');
    expect(seen).toEqual([]);
    raise('storage', KEY);
    storage.text = '{"version":1,"flags":{"user":"c"}}';
    raise('pageshow');
    storage.text = null;
    raise('storage', null);
    expect(seen).toEqual([
      [['gone', 'user'], 'b'],
      [['same', 'user'], 'c'],
      [['user'], 'default'],
    ]);
  });

  it('keeps what another tab wrote before its event has arrived', () => {
    const storage = storageWith();
    const [first, second] = [open(storage), open(storage)];
    first.overrides.set('a', 1);
    second.overrides.set('b', 2);
    expect(JSON.parse(storage.text).flags).toEqual({ a: 1, b: 2 });
  });

  it('listens to the window only while it is in use', () => {
    const raise = stubWindow();
    const storage = storageWith();
    open(storage).api.configure({ overrides: undefined });
    const read = vi.spyOn(storage, 'getItem');
    raise('storage', KEY);
    expect(read).not.toHaveBeenCalled();
  });
});
