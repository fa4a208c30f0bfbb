// A user's application. The tests copy it out of the checkout, and compile it as an ES module and as CommonJS.
import '@halyard/web/register';
import { OperationQueue } from '@halyard/core';
import { OfrepProvider } from '@halyard/ofrep/server';
import { OfrepWebProvider } from '@halyard/ofrep/web';
import { OpenFeatureProvider, useStringFlagValue } from '@halyard/react';
import { OpenFeature as Server } from '@halyard/server';
import { OpenFeature as Web } from '@halyard/web';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

const users = ['US', 'DE', 'FR', 'ES'].map((country) => ({ targetingKey: `user-${country}`, country }));

function Greeting(): string {
  return useStringFlagValue('greeting', 'default');
}

async function main(baseUrl: string): Promise<void> {
  await Web.setProviderAndWait(new OfrepWebProvider({ baseUrl }), users[0]);
  await Promise.all(users.slice(1).map((user) => Web.setContext(user)));
  const web: string = Web.getClient().getStringValue('greeting', 'default');
  const react = renderToString(createElement(OpenFeatureProvider, null, createElement(Greeting)));

  await Server.setProviderAndWait(new OfrepProvider({ baseUrl }));
  const queue = new OperationQueue({ concurrency: 2 });
  const server: string[] = await Promise.all(
    users.map((user) => queue.run(() => Server.getClient(user).getStringValue('greeting', 'default'))),
  );

  // @ts-expect-error: if the types did not resolve, any default would do.
  Web.getClient().getBooleanValue('new-checkout', 'no');

  await Promise.all([Web.clearProvider(), Server.clearProvider()]);
  const registered = Reflect.get(globalThis, Symbol.for('@openfeature/web-sdk/api')) === Web;
  console.log(JSON.stringify({ web, react, server, registered }));
}

main(process.argv[2]);
