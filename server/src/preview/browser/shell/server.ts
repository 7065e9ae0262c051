import type { Inspection, Overview, PageGroup, VariableEntry } from '../../messages.ts';

interface Answers {
  overview: Overview;
  /** Whether pages would otherwise share an origin with the editor. */
  isolation: boolean;
  follow: string;
  nearest: string;
  pages: PageGroup[];
  inspection: Inspection;
  variables: VariableEntry[];
}

/** The site's root, with its closing slash and any proxy's prefix. */
export const root = new URL('..', location.href).href;

/** Undefined when there is no answer, or no server to give one. */
export async function ask<Name extends keyof Answers>(
  name: Name,
  query: Record<string, string> | string[][] = {},
): Promise<Answers[Name] | undefined> {
  try {
    return (await (await fetch(`${name}?${new URLSearchParams(query)}`)).json()) ?? undefined;
  } catch {
    return undefined;
  }
}

/** A command that cannot be sent needs no report of its own: the status bar shows that the server is away. */
export async function command(name: 'choose' | 'block-scripts', query: Record<string, string> = {}): Promise<void> {
  await fetch(`${name}?${new URLSearchParams(query)}`, { method: 'POST' }).catch(() => undefined);
}

/** An isolated page sends no cookies, so it gets no files from a proxy that wants a login. */
export async function answersWithoutCookies(): Promise<boolean> {
  const response = await fetch('shell.css', { method: 'HEAD', credentials: 'omit', redirect: 'manual' }).catch(
    () => undefined,
  );
  return response?.ok ?? false;
}
