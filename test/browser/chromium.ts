import { type Browser, type BrowserContextOptions, chromium, type Frame, type Page } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';

let launched: Promise<Browser> | undefined;

afterAll(async () => (await launched)?.close());

/** A fresh tab that reaches no host but this machine, closed when the test ends. CHROMIUM names another browser. */
export async function newTab(options: BrowserContextOptions = {}) {
  launched ??= chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  });
  const context = await (await launched).newContext({ viewport: { width: 1000, height: 640 }, ...options });
  onTestFinished(() => context.close());
  return context.newPage();
}

/** Marks the document, so that `wasReloaded` can tell a patch from a reload. Waits until it can be patched. */
export async function mark(frame: Frame | Page) {
  await frame.waitForFunction(() =>
    performance.getEntriesByType('resource').some(({ name }) => name.includes('preen-follow')),
  );
  await frame.waitForLoadState('load');
  await frame.evaluate(() => Object.assign(window, { marked: true }));
}

export function wasReloaded(frame: Frame | Page) {
  return frame.evaluate(() => !('marked' in window));
}

/** Polls a function in the page, also across a reload. */
export function inPage<Result>(frame: Frame | Page, read: () => Result) {
  return expect.poll(() => frame.evaluate(read).catch(() => undefined));
}

/** The frame that shows the site, once the shell has put a page into it. */
export async function siteFrame(tab: Page) {
  const find = () => tab.frames().find((frame) => frame.name() === 'preen-page' && frame.url().startsWith('http'));
  await expect.poll(find).toBeDefined();
  await mark(find()!);
  return find()!;
}

export async function openToolbar(url: string, options?: BrowserContextOptions) {
  const tab = await newTab(options);
  await tab.goto(url);
  return { tab, frame: await siteFrame(tab) };
}
