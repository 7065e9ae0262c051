import type { Expression, Identifier } from '../../jinja/index.ts';
import type { Variable } from '../../project/index.ts';
import { itemOf, mapPresent, widen } from '../../types/containers.ts';
import type { Type } from '../../types/index.ts';
import { optionsOf, readTable, UNKNOWN, union } from '../../types/index.ts';
import { evaluate } from './expressions.ts';
import { type Frame, observationsOf } from './frame.ts';
import { Scope } from './scope.ts';

export function nested(frame: Frame, parent = frame.scope): Frame {
  return { ...frame, scope: new Scope(parent) };
}

export function bindIdentifier(
  name: Identifier,
  type: Type,
  origin: Variable['origin'],
  frame: Frame,
  help?: string,
): Variable {
  const place = { path: frame.document.path, span: { start: name.start, end: name.end } };
  return frame.scope.bind({ name: name.text, type, origin, help }, place);
}

/** Binds what an extension's tag gives to its body. */
export function bindBodyVariables(tag: string, { run, scope }: Frame): void {
  const table = run.vocabulary.variablesInTag?.(tag);
  for (const entry of table ? readTable(table).values() : []) scope.bind({ ...entry, origin: 'global' });
}

/** Binds the target of a `set`, `for` or `with`: a name, a tuple to unpack into or a namespace's attribute. */
export function bindTarget(target: Expression, type: Type, origin: Variable['origin'], frame: Frame): void {
  const observations = observationsOf(frame);
  observations.addType(target, type);
  if (target.type === 'Name') {
    const variable = bindIdentifier({ ...target, text: target.name }, type, origin, frame);
    const use = observations.useOf(target);
    use.variable ??= variable;
    use.definitions.add(variable.definitions);
  } else if (target.type === 'Tuple' || target.type === 'List') {
    for (const [index, item] of target.items.entries()) {
      const unpack = (option: Type): Type =>
        option.kind === 'tuple' ? (option.items[index] ?? UNKNOWN) : itemOf(option);
      bindTarget(item, mapPresent(type, unpack), origin, frame);
    }
  } else if (target.type === 'Attribute') {
    frame.run.unrepeatableEffects++;
    for (const owner of optionsOf(evaluate(target.object, frame))) {
      const fields = owner.kind === 'object' && owner.name === 'Namespace' ? owner.fields : undefined;
      fields?.set(target.name.text, widen(union([fields.get(target.name.text) ?? type, type])));
    }
  }
}
