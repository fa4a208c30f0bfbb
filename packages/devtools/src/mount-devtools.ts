import { type AttachableOverrides, BaseClient, check } from '@halyard/core/internal';
import { OpenFeature, type OpenFeatureAPI, type Overrides } from '@halyard/web';
import { Panel } from './panel/panel';
import { Recorder } from './recorder';

/** Options of `mountDevtools`. */
export interface DevtoolsOptions {
  /** The API instance to show. Default: `OpenFeature` of `@halyard/web`. */
  api?: OpenFeatureAPI | undefined;
  /**
   * The overrides to edit. If the API has none, it uses these until the panel is removed. Default: the API's own, or
   * else some that last as long as the panel.
   */
  overrides?: Overrides | undefined;
}

/**
 * Adds a button to the page that opens a panel of flags, domains and provider calls. The panel only listens, and
 * evaluates nothing itself. Returns the function that removes it.
 *
 * @example
 * const unmount = mountDevtools({ overrides: createOverrides({ storage: localStorage }) });
 */
export function mountDevtools(options: DevtoolsOptions = {}): () => void {
  check.options(options, ['api', 'overrides']);
  const { api = OpenFeature } = options;
  const overrides = options.overrides as AttachableOverrides | undefined;
  const client = (api as Partial<OpenFeatureAPI> | null)?.getClient?.();
  const isOurs = client && 'internals' in client && client.metadata.paradigm === 'client';
  check(isOurs, 'api', 'OpenFeature from @halyard/web, or an instance from @halyard/web/isolated', api);
  check(overrides === undefined || overrides?.['~source'], 'overrides', 'the result of createOverrides()', overrides);
  if (typeof document === 'undefined') {
    throw new Error('mountDevtools needs a page. In an application that renders on a server, call it in the browser.');
  }

  const { runtime } = BaseClient.from<BaseClient<OpenFeatureAPI>>(client).internals();
  const recorder = new Recorder(runtime, overrides);
  const panel = new Panel(recorder);
  const stopRecording = recorder.start(panel.refresh);
  // A script in the head runs before there is a body.
  (document.body ?? document.documentElement).append(panel.host);
  return () => {
    stopRecording();
    panel.remove();
  };
}
