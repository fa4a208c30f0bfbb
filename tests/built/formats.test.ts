import { describe, expect, it } from 'vitest';
import { FORMATS, runScript } from './run-script';

const here = import.meta.dirname;

describe.each(FORMATS)('under %s', (format) => {
  it('the queue skips superseded calls, and runs others side by side', async () => {
    const output = await runScript(
      here,
      format,
      `const { OperationQueue } = await load('@halyard/core');
      const serial = new OperationQueue();
      console.log(...(await Promise.all(['a', 'b', 'c'].map((id) => serial.run(async () => id, { lastWins: true })))));

      const parallel = new OperationQueue({ concurrency: 2 });
      let release;
      const first = parallel.run(() => new Promise((resolve) => { release = resolve; }));
      await parallel.run(() => release('released'));
      console.log(await first);`,
    );

    expect(output).toBe('a c c\nreleased');
  });

  describe.each(['web', 'server'])('@halyard/%s', (sdk) => {
    it('evaluates a flag, and its entries share their classes', async () => {
      const output = await runScript(
        here,
        format,
        `const { OpenFeature, OpenFeatureAPI, InMemoryProvider, GeneralError } = await load('@halyard/${sdk}');
        const isolated = (await load('@halyard/${sdk}/isolated')).createOpenFeature();
        const flags = { beta: { variants: { on: true }, defaultVariant: 'on', disabled: false } };
        await OpenFeature.setProviderAndWait(new InMemoryProvider(flags));
        console.log(JSON.stringify({
          shared: await OpenFeature.getClient().getBooleanValue('beta', false),
          isolated: await isolated.getClient().getBooleanValue('beta', false),
          sameClass: isolated instanceof OpenFeatureAPI,
          sameErrors: GeneralError === (await load('@openfeature/core')).GeneralError,
        }));`,
      );

      expect(JSON.parse(output)).toEqual({ shared: true, isolated: false, sameClass: true, sameErrors: true });
    });
  });
});

describe.each(['web', 'server'])('@halyard/%s, loaded both ways in one process', (sdk) => {
  it.each([FORMATS, FORMATS.toReversed()])('has one singleton when %s comes before %s', async (first, second) => {
    const output = await runScript(
      here,
      first,
      `const one = await ${first}('@halyard/${sdk}');
      const other = await ${second}('@halyard/${sdk}');
      const flag = (value) => ({ size: { variants: { value }, defaultVariant: 'value', disabled: false } });
      const provider = new other.InMemoryProvider(flag(1));
      await one.OpenFeature.setProviderAndWait(new one.MultiProvider([{ provider }]));
      const client = other.OpenFeature.getClient();
      const changed = new Promise((resolve) => client.addHandler(other.ProviderEvents.ConfigurationChanged, resolve));
      provider.putConfiguration(flag(2));
      await changed;
      console.log(JSON.stringify({
        twoCopies: one.OpenFeatureAPI !== other.OpenFeatureAPI,
        oneSingleton: one.OpenFeature === other.OpenFeature,
        size: await client.getNumberValue('size', 0),
        declared: await other.getFlag(client, one.defineFlags({ size: { defaultValue: 0 } }).size),
      }));`,
    );

    expect(JSON.parse(output)).toEqual({ twoCopies: true, oneSingleton: true, size: 2, declared: 2 });
  });
});
