import * as server from '@halyard/server';
import * as web from '@halyard/web';

const inBrowser = web.OpenFeature.getClient();
inBrowser.getBooleanValue('new-checkout', false);
inBrowser.getStringDetails('theme', 'light');
// @ts-expect-error That is a string flag.
inBrowser.getBooleanValue('theme', false);
// @ts-expect-error There is no such flag.
inBrowser.getStringDetails('other', 'light');

const onServer = server.OpenFeature.getClient();
onServer.getNumberValue('limit', 1);
onServer.getObjectDetails('layout', {});
// @ts-expect-error That is an object flag.
onServer.getNumberValue('layout', 1);
// @ts-expect-error There is no such flag.
onServer.getObjectDetails('other', {});

export const key: web.ConstrainedFlagKey<boolean> = 'new-checkout';
// @ts-expect-error That is a number flag.
export const wrongKey: server.ConstrainedFlagKey<string> = 'limit';
