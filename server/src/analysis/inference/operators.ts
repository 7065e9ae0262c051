import type { BinaryOperator } from '../../python/index.ts';
import { itemOf } from '../../types/containers.ts';
import type { Type } from '../../types/index.ts';
import { BOOL, FLOAT, INT, listOf, objectType, present, STR, UNKNOWN, union } from '../../types/index.ts';

const LONGEST_KNOWN_TEXT = 500;

export function concatenation(parts: readonly Type[]): Type {
  const texts = parts.map((part) => (part.kind === 'str' ? part.value : undefined));
  const value = texts.join('');
  return texts.includes(undefined) || value.length > LONGEST_KNOWN_TEXT ? STR : { kind: 'str', value };
}

function isNumber({ kind }: Type): boolean {
  return kind === 'int' || kind === 'float' || kind === 'bool';
}

function isMoment(type: Type): boolean {
  return type.kind === 'object' && (type.name === 'datetime' || type.name === 'date');
}

export function unaryResult(operator: string, operand: Type): Type {
  return operator === 'not' ? BOOL : operand;
}

export function binaryResult(operator: BinaryOperator, leftType: Type, rightType: Type): Type {
  const [left, right] = [present(leftType), present(rightType)];
  if (left.kind === 'str') return operator === '+' ? concatenation([left, right]) : STR;
  if (isNumber(left) && isNumber(right)) {
    return operator === '/' || left.kind === 'float' || right.kind === 'float' ? FLOAT : INT;
  }
  if (left.kind === 'list') return operator === '+' ? listOf(union([left.item, itemOf(right)])) : left;
  return operator === '-' && isMoment(left) && isMoment(right) ? objectType('timedelta') : UNKNOWN;
}
