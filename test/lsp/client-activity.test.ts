import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ClientActivity } from '../../server/src/lsp/client-activity.ts';

function activityOnOwnClock() {
  const clock = { now: 1000 };
  const now = vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
  onTestFinished(() => now.mockRestore());
  return { clock, activity: new ClientActivity() };
}

test('background work waits while a request is under way, however many turns of the event loop that takes', async () => {
  const { clock, activity } = activityOnOwnClock();
  const resumed = vi.fn();
  activity.noteMessage();
  const waiting = activity.waitUntilQuiet().then(resumed);
  for (let turn = 0; turn < 20; turn++) await setImmediate();
  expect(resumed).not.toHaveBeenCalled();
  clock.now += 10;
  await waiting;
  expect(resumed).toHaveBeenCalled();
});

test('a client that never pauses does not stop background work', async () => {
  const { clock, activity } = activityOnOwnClock();
  activity.noteMessage();
  const waiting = activity.waitUntilQuiet();
  clock.now += 100;
  activity.noteMessage();
  await expect(waiting).resolves.toBeUndefined();
});
