import type { Span } from '../core/lines.ts';
import type { Environment } from '../jinja/index.ts';
import type { ObjectDescription, Table, Type } from '../types/index.ts';
import { engineGlobals, readTable, typeOfValue, UNKNOWN } from '../types/index.ts';
import type { PreenConfig } from './config.ts';
import type { ContentFacts } from './entry-point.ts';

export interface Place {
  readonly path: string;
  readonly span: Span;
}

export interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly help?: string;
  readonly origin: 'local' | 'loop' | 'parameter' | 'macro' | 'import' | 'page' | 'setting' | 'global' | 'data';
  /** The name's own span wherever it is bound; for a setting, its statement in the settings file. */
  readonly definitions: readonly Place[];
  /** Set when some of the pages that reach this template lack it. */
  readonly onlyOn?: readonly string[];
  /** Set on a use that reads a page variable or global on some occasion, whatever templates bind on others. */
  readonly isAlsoSupplied?: boolean;
}

export type KnownVariables = ReadonlyMap<string, Variable>;

/** The names that a project's templates can use without defining them. */
export interface Vocabulary {
  /** Whether a template may be given any variable, so that an unknown name proves nothing. */
  readonly isOpen: boolean;
  /** What even a template imported without context sees. */
  readonly globals: KnownVariables;
  readonly settings: KnownVariables;
  /** What some kind of page gets. */
  readonly onAnyPage: KnownVariables;
  /** Tests that ask for an optional feature. What they guard counts as switched off. */
  readonly featureTests?: readonly string[];
  /** What a template writes before the name of a static file, to get its address. */
  readonly staticAddress?: string;
  isSwitchedOn?(setting: string): boolean;
  describeObject?(name: string, facts: ContentFacts | undefined): ObjectDescription | undefined;
  /** The variables that an extension's tag gives to its body. */
  variablesInTag?(tag: string): Table | undefined;
}

/** A later table wins. */
export function variablesFrom(
  tables: readonly (Table | undefined)[],
  origin: Variable['origin'],
): Map<string, Variable> {
  const asFunction = (type: Type): Type => (type.kind === 'method' ? { ...type, kind: 'function' } : type);
  const described = tables.flatMap((table) => (table ? [...readTable(table).values()] : []));
  return new Map(
    described.map(({ name, type, help }) => [name, { name, type: asFunction(type), help, origin, definitions: [] }]),
  );
}

/** The environment's globals, and those that `preen.json` declares. */
export function globalsOf(environment: Environment, config: PreenConfig): KnownVariables {
  const builtin = variablesFrom([engineGlobals], 'global');
  const globals = new Map<string, Variable>();
  for (const [name, value] of environment.globals) {
    globals.set(name, builtin.get(name) ?? { name, type: typeOfValue(value), origin: 'global', definitions: [] });
  }
  for (const [name, { help, signature }] of config.globals) {
    const type: Type = signature === undefined ? UNKNOWN : { kind: 'function', name, signature, returns: UNKNOWN };
    globals.set(name, { name, type, help, origin: 'global', definitions: [] });
  }
  return globals;
}
