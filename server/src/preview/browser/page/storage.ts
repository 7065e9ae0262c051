function memoryStorage(): Storage {
  const items = new Map<string, string>();
  return {
    get length(): number {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, String(value)),
    removeItem: (key) => items.delete(key),
    clear: () => items.clear(),
  };
}

/** An isolated page has no storage and throws at a mere look, which would end many a theme's script at its first line. */
export function standInForStorage(): void {
  if (window.origin !== 'null') return;
  for (const name of ['localStorage', 'sessionStorage'])
    Object.defineProperty(window, name, { value: memoryStorage() });
  Object.defineProperty(document, 'cookie', { get: () => '', set: () => {} });
}
