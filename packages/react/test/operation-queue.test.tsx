// @vitest-environment jsdom
import { OperationQueue } from '@halyard/core';
import { useOperationQueue } from '@halyard/react';
import { render } from '@testing-library/react';
import { StrictMode, useLayoutEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { sleep } from '../../core/test/support/scripted-provider';
import { pass, perform, probe, text, watchReact } from './support';

const labels = (operations) => operations.map(({ label }) => label).join();

function Progress({ queue }) {
  const { running, waiting, isPaused, stats } = useOperationQueue(queue);
  return `${labels(running)}|${labels(waiting)}|${stats.executed} started${isPaused ? ', paused' : ''}`;
}

describe('useOperationQueue', () => {
  watchReact();

  it('follows a queue through a burst and a pause', async () => {
    const queue = new OperationQueue();
    render(
      <StrictMode>
        <Progress queue={queue} />
      </StrictMode>,
    );

    await perform(() => [...'abc'].map((label) => queue.run(() => sleep(10), { label, lastWins: true })));
    expect(text()).toBe('a|c|1 started');
    await pass(10);
    expect(text()).toBe('c||2 started');
    await perform(() => queue.pause());
    await pass(10);
    expect(text()).toBe('||2 started, paused');
  });

  it('renders once for a busy queue that does not change, and lists it a few times for a burst', async () => {
    const queue = new OperationQueue();
    queue.run(() => sleep(10));
    const [State, seen] = probe(() => useOperationQueue(queue));
    render(<State />);
    expect(seen).toHaveLength(1);
    const listings = vi.spyOn(queue, 'waiting', 'get');

    await perform(() => Array.from({ length: 1000 }, () => queue.run(() => {})));

    expect(seen.at(-1).size).toBe(1000);
    expect(listings).toHaveBeenCalledTimes(1);
    expect(seen.at(-1).waiting).toHaveLength(1000);
    expect(listings).toHaveBeenCalledTimes(2);
    await pass(10);
  });

  it('sees work that began before it subscribed, and lets go of a queue that it no longer shows', async () => {
    const [first, second] = [new OperationQueue(), new OperationQueue()];
    const stop = vi.fn();
    vi.spyOn(first, 'on').mockReturnValue(stop);
    const Early = () => useLayoutEffect(() => first.pause(), []);
    const { rerender } = render(
      <>
        <Early />
        <Progress queue={first} />
      </>,
    );
    expect(text()).toBe('||0 started, paused');

    rerender(
      <>
        <Early />
        <Progress queue={second} />
      </>,
    );

    expect([text(), stop.mock.calls.length]).toEqual(['||0 started', 1]);
  });

  it('renders on a server, and refuses what is no queue', () => {
    expect(renderToString(<Progress queue={new OperationQueue()} />)).toBe('||0 started');
    expect(() => renderToString(<Progress />)).toThrow('Expected queue to be an OperationQueue, got undefined.');
  });
});
