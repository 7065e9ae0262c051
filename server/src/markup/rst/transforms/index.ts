import type { Document } from '../document.ts';
import { resolveFootnotes } from './footnotes.ts';
import { type Header, takeHeader } from './header.ts';
import { attachTargets, resolveLinks } from './links.ts';
import { applySmartQuotes } from './smart-quotes.ts';
import { applyPendingClasses, placeTransitions } from './structure.ts';
import { expandSubstitutions } from './substitutions.ts';

/** Turns the parsed tree into the one that is written, and returns what it took out as the header. */
export function transform(document: Document): Header {
  const { deferred } = document;
  applyPendingClasses(document);
  expandSubstitutions(document);
  attachTargets(document);
  for (const addNotes of deferred.notes) addNotes();
  resolveFootnotes(document);
  resolveLinks(document);
  if (document.settings.smart_quotes) applySmartQuotes(document);
  const header = takeHeader(document);
  placeTransitions(document, header.fields.length > 0);
  for (const work of [...deferred.numbers, ...deferred.contents]) work();
  return header;
}
