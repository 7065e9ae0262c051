import type { Element } from './nodes.ts';

/** Letters that Unicode does not take apart into an ASCII letter and an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'sz',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ŧ: 't',
  ƒ: 'f',
};

export function collapseSpace(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}

export function normalizeName(text: string): string {
  return collapseSpace(text).toLowerCase();
}

/** An id or class name: lower-case ASCII words joined by hyphens, starting with a letter. */
export function makeId(text: string): string {
  return text
    .toLowerCase()
    .replace(/[ßæœøđħıłŧƒ]/g, (letter) => PLAIN_LETTERS[letter])
    .normalize('NFKD')
    .replace(/[\x80-\uffff]/g, '')
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^[-0-9]+|-$/g, '');
}

/** One list of classes can go to any number of elements, so its length is bounded. */
const LONGEST_CLASS_LIST = 500;

export function classNames(text: string | undefined): string[] {
  return (text ?? '').slice(0, LONGEST_CLASS_LIST).split(/\s+/).map(makeId).filter(Boolean);
}

export interface NamedElement {
  readonly element: Element;
  readonly id: string;
  /** A title names its section implicitly, and gives way to an explicit target. */
  readonly isExplicit: boolean;
  isAmbiguous: boolean;
}

/** The ids and reference names of one document. */
export class NameTable {
  private readonly ids = new Set<string>();
  private readonly counters = new Map<string, number>();
  private readonly named = new Map<string, NamedElement>();

  constructor(
    private readonly idPrefix: string,
    private readonly reportDuplicate: (name: string, line: number) => void,
  ) {}

  get(name: string): NamedElement | undefined {
    return this.named.get(name);
  }

  /** An id made from `name` if that is free; otherwise numbered, after the name or else after `kind`. */
  newId(kind: string, name = ''): string {
    const base = this.idPrefix && name ? makeId(`x${name}`).slice(1) : makeId(name);
    const stem = this.idPrefix + (base || kind);
    let id = stem;
    for (let isTaken = !base || this.ids.has(id); isTaken; isTaken = this.ids.has(id)) {
      const count = (this.counters.get(stem) ?? 0) + 1;
      this.counters.set(stem, count);
      id = `${stem}-${count}`;
    }
    this.ids.add(id);
    return id;
  }

  /** Gives `element` an id, unless it has one, and a name that references can use. */
  register(element: Element, name: string, isExplicit: boolean): void {
    if (element.ids.length === 0) element.ids.push(this.newId(element.type, name));
    const earlier = this.named.get(name);
    if (!earlier || (isExplicit && !earlier.isExplicit)) {
      this.named.set(name, { element, id: element.ids[0], isExplicit, isAmbiguous: false });
    } else if (isExplicit === earlier.isExplicit) {
      if (element.uri !== undefined && element.uri === earlier.element.uri) return;
      earlier.isAmbiguous = true;
      if (isExplicit) this.reportDuplicate(name, element.line);
    }
  }
}
