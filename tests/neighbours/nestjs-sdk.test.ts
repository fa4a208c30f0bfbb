import '@halyard/server/register';
import 'reflect-metadata';
import { OpenFeature } from '@halyard/server';
import { startFlagService } from '@halyard-examples/flag-service';
import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { OpenFeatureClient, OpenFeatureModule, RequireFlagsEnabled, StringFeatureFlag } from '@openfeature/nestjs-sdk';
import { OFREPProvider } from '@openfeature/ofrep-provider';
import { firstValueFrom } from 'rxjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ScriptedProvider } from '../../packages/core/test/support/scripted-provider';

@Controller()
class Shop {
  @OpenFeatureClient() client;
  @OpenFeatureClient({ domain: 'billing' }) billing;

  @Get('home')
  async home(@StringFeatureFlag({ flagKey: 'greeting', defaultValue: '' }) greeting) {
    return [(await firstValueFrom(greeting)).value, await this.client.getNumberValue('max-projects', 0)];
  }

  @Get('checkout')
  @RequireFlagsEnabled({ flags: [{ flagKey: 'new-checkout' }] })
  checkout() {
    return 'new';
  }

  @Get('billing')
  billingContext() {
    return this.billing.getObjectValue('context', {});
  }
}

async function startShop(options = {}) {
  const service = await startFlagService(options.service);
  const billing = new ScriptedProvider('billing');
  const flags = OpenFeatureModule.forRoot({
    defaultProvider: new OFREPProvider({ baseUrl: service.url }),
    providers: { billing },
    hooks: options.hooks,
    contextFactory: (execution) => ({ ...execution.switchToHttp().getRequest().query }),
  });
  @Module({ imports: [flags], controllers: [Shop] })
  class Application {}

  const app = await NestFactory.create(Application, { logger: false, forceCloseConnections: true });
  onTestFinished(() => Promise.all([app.close(), service.close(), OpenFeature.shutdown()]));
  await Promise.all([app.listen(0, '127.0.0.1'), OpenFeature.whenIdle()]);
  const url = await app.getUrl();
  return { app, billing, get: (path) => fetch(url + path) };
}

describe('@openfeature/nestjs-sdk', () => {
  it("gives overlapping requests their own users' flags, by decorator and by injected client", async () => {
    const { get } = await startShop({ service: { latency: ({ context }) => (context.plan === 'pro' ? 30 : 0) } });

    const replies = await Promise.all([get('/home?plan=pro&country=DE'), get('/home?plan=free&country=FR')]);

    expect(await Promise.all(replies.map((reply) => reply.json()))).toEqual([
      ['Grüß dich', 50],
      ['Salut', 3],
    ]);
  });

  it('guards a route with a flag, and runs the hooks of the module', async () => {
    const seen = [];
    const { get } = await startShop({
      hooks: [{ after: ({ flagKey }, { value }) => void seen.push([flagKey, value]) }],
    });

    expect((await get('/checkout?plan=pro')).status).toBe(200);
    expect((await get('/checkout?plan=free')).status).toBe(404);
    expect(seen).toEqual([
      ['new-checkout', true],
      ['new-checkout', false],
    ]);
  });

  it("binds a domain's provider in Halyard, and closes it with the application", async () => {
    const { app, billing, get } = await startShop();

    expect(OpenFeature.getProvider('billing')).toBe(billing);
    expect(await (await get('/billing?plan=team')).json()).toEqual({ plan: 'team' });

    await app.close();
    expect(billing.log).toEqual(['billing start', 'billing start done', 'billing close', 'billing close done']);
  });
});
