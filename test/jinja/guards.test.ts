import { expect, test, vi } from 'vitest';
import { renderCase } from './cases.ts';

test('a render that carries on past failures stops after 1,000 of them', () => {
  const onError = vi.fn();
  expect(() => renderCase({ source: '{% for a in range(2000) %}{{ 1 / 0 }}{% endfor %}' }, { onError })).toThrow(
    expect.objectContaining({ className: 'ZeroDivisionError', line: 1 }),
  );
  expect(onError).toHaveBeenCalledTimes(1000);
});

test('an integer literal past the limit is refused as it is read', () => {
  expect(() => renderCase({ source: `\n{{ 0x${'f'.repeat(25_001)} > 0 }}` })).toThrow(
    expect.objectContaining({ message: 'This number is too large.', line: 2 }),
  );
});
