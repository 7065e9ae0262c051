import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Turns } from '../../server/src/lsp/turns.ts';

function turnsOnOwnClock() {
  const clock = { now: 1000 };
  const now = vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
  onTestFinished(() => now.mockRestore());
  return { clock, turns: new Turns() };
}

test('background work waits while a request is under way, however many turns that takes', async () => {
  const { clock, turns } = turnsOnOwnClock();
  const resumed = vi.fn();
  turns.noteTraffic();
  const waiting = turns.giveWay().then(resumed);
  for (let turn = 0; turn < 20; turn++) await setImmediate();
  expect(resumed).not.toHaveBeenCalled();
  clock.now += 10;
  await waiting;
  expect(resumed).toHaveBeenCalled();
});

test('a client that never pauses does not stop background work', async () => {
  const { clock, turns } = turnsOnOwnClock();
  turns.noteTraffic();
  const waiting = turns.giveWay();
  clock.now += 100;
  turns.noteTraffic();
  await expect(waiting).resolves.toBeUndefined();
});
