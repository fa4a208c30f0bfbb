import { format } from 'node:util';
import { LoggingHook, ParseError } from '@halyard/web';
import { describe, expect, it, vi } from 'vitest';
import { SIDES } from '../support/sdk';
import { answering, serving, throwing } from './fixtures';

const FIELDS = { domain: 'shop', provider_name: 'P', flag_key: 'flag', default_value: false };

describe.each(SIDES)('the logging hook of appendix A (%s)', (side) => {
  async function logged(answer, options?, context = {}) {
    const { api, details, logger } = serving(side, answering(answer));
    await api.setContext(context);
    return { logger, details: await details({ hooks: [new LoggingHook(options)] }, api.getClient('shop')) };
  }

  it('logs before and after at debug level, without the context', async () => {
    const { logger } = await logged(() => ({ value: true, variant: 'on', reason: 'STATIC' }), {}, { secret: 1 });
    expect(logger.debug.mock.calls).toEqual([
      [{ stage: 'before', ...FIELDS }],
      [{ stage: 'after', ...FIELDS, reason: 'STATIC', variant: 'on', value: true }],
    ]);
  });

  it.each([
    [new ParseError('boom'), 'PARSE_ERROR'],
    ['boom', 'GENERAL'],
  ])('logs the error %s at error level', async (error, code) => {
    const { logger } = await logged(throwing(error));
    expect(logger.error.mock.calls).toEqual([[{ stage: 'error', ...FIELDS, error_code: code, error_message: 'boom' }]]);
  });

  it('logs the context when asked, so that a console shows its nested fields', async () => {
    const { logger } = await logged(undefined, { includeContext: true }, { org: { team: { plan: 'pro' } } });
    expect(format(...logger.debug.mock.calls[0])).toMatch(/evaluation_context.*pro/s);
  });

  it('fails no evaluation over a context with a cycle', async () => {
    const context = { org: {} };
    context.org.owner = context;
    const { details, logger } = await logged(undefined, { includeContext: true }, context);
    expect(details.value).toBe(true);
    expect(logger.debug).toHaveBeenCalledTimes(2);
  });

  it.each([
    ['throws', throwing()],
    ['rejects', () => Promise.reject(new Error('boom'))],
  ])('writes to a logger of its own, and is unharmed if that %s', async (_, fail) => {
    const written = vi.fn();
    const debug = () => written() ?? fail();
    const { details, logger } = await logged(undefined, { logger: { ...console, debug } });
    expect(details.value).toBe(true);
    expect(written).toHaveBeenCalledTimes(2);
    expect(logger.debug).not.toHaveBeenCalled();
  });
});
