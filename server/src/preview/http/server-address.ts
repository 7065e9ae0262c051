import type { IncomingHttpHeaders } from 'node:http';
import { ISOLATED_PERMISSIONS, RESERVED_FOLDER } from '../messages.ts';

const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::(\d+))?$/i;

/** Where the browser that sent a request sees the site. */
export interface SiteRoot {
  /** Without a closing slash; relative to the requested page when a proxy's prefix is not known. */
  readonly url: string;
  /** Whether links that start with `/` would miss the site. */
  readonly hasPrefix: boolean;
}

/** Knows the addresses under which the server is seen, and so whom to answer and how to spell links. */
export class ServerAddress {
  port = 0;
  /** Set where isolated pages cannot load their files, as behind a proxy that wants its cookie. */
  blocksScripts = false;
  private forwarded?: URL;

  forwardAs(address: string): void {
    this.forwarded = new URL(address);
  }

  /** An address with a path is one of several on its origin; under code-server the editor itself is another. */
  get isolatesPages(): boolean {
    return (this.forwarded?.pathname ?? '/') !== '/';
  }

  /** Any other name could be a foreign site's that has been pointed at this machine. */
  acceptsHost({ host = '' }: IncomingHttpHeaders): boolean {
    return LOOPBACK_HOST.test(host) || host.toLowerCase() === this.forwarded?.host;
  }

  /** Whether a request comes from one of our own pages, or from no page at all. */
  acceptsOrigin({ origin, host, 'x-forwarded-host': forwardedHost }: IncomingHttpHeaders): boolean {
    if (origin === undefined) return true;
    return URL.canParse(origin) && [host, forwardedHost, this.forwarded?.host].includes(new URL(origin).host);
  }

  rootFor(headers: IncomingHttpHeaders, pathname: string): SiteRoot {
    if (this.forwarded) {
      const { origin, pathname: prefix } = this.forwarded;
      return { url: origin + prefix.replace(/\/$/, ''), hasPrefix: this.isolatesPages };
    }
    const { host = '' } = headers;
    const isRelayed = Object.keys(headers).some((name) => name.startsWith('x-forwarded-'));
    if (!isRelayed && Number(LOOPBACK_HOST.exec(host)?.[1] ?? 80) === this.port) {
      return { url: `http://${host}`, hasPrefix: false };
    }
    const depth = pathname.split('/').length - 2;
    return { url: '../'.repeat(depth).slice(0, -1) || '.', hasPrefix: true };
  }

  /** Keeps a theme's scripts away from an editor on the same origin, also when the page is opened on its own. */
  isolationHeaders(root: SiteRoot): Record<string, string> {
    if (!this.isolatesPages) return {};
    const ourScript = `${root.url}/${RESERVED_FOLDER}/page.js`;
    return this.blocksScripts
      ? { 'Content-Security-Policy': `script-src ${ourScript}; object-src 'none'; frame-src 'none'` }
      : { 'Content-Security-Policy': `sandbox ${ISOLATED_PERMISSIONS}`, 'Access-Control-Allow-Origin': 'null' };
  }
}
