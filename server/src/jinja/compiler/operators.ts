import {
  type BinaryOperator,
  binary,
  compare,
  contains,
  equals,
  truthy,
  unary,
  type Value,
} from '../../python/index.ts';
import type { Binary, Compare, CompareOperator, Logical, Unary } from '../ast.ts';
import type { Evaluate } from '../runtime/context.ts';
import type { Compiler } from './compiler.ts';

type Operation = (left: Value, right: Value) => Value;

const COMPARISONS: Record<CompareOperator, Operation> = {
  '==': equals,
  '!=': (left, right) => !equals(left, right),
  '<': (left, right) => compare('<', left, right),
  '<=': (left, right) => compare('<=', left, right),
  '>': (left, right) => compare('>', left, right),
  '>=': (left, right) => compare('>=', left, right),
  in: (left, right) => contains(right, left),
  'not in': (left, right) => !contains(right, left),
};

/** What loop counters need, without the general path's conversions. Undefined leaves the case to that path. */
function onSmallIntegers(operator: BinaryOperator, left: number, right: number): number | undefined {
  if (operator === '%') return left >= 0 && right > 0 ? left % right : undefined;
  if (operator !== '+' && operator !== '-') return undefined;
  const result = operator === '+' ? left + right : left - right;
  return Number.isSafeInteger(result) ? result : undefined;
}

export function compileUnary(compiler: Compiler, node: Unary): Evaluate {
  const { operator } = node;
  const operand = compiler.expression(node.operand);
  if (operator === 'not') return (frame) => !truthy(operand(frame));
  return compiler.located(node, (frame) => unary(operator, operand(frame)));
}

export function compileBinary(compiler: Compiler, node: Binary): Evaluate {
  const { operator } = node;
  const [first, second] = [compiler.expression(node.left), compiler.expression(node.right)];
  const place = compiler.errorPlace(node);
  return (frame) => {
    const left = first(frame);
    const right = second(frame);
    const small =
      typeof left === 'number' && typeof right === 'number' ? onSmallIntegers(operator, left, right) : undefined;
    try {
      return small ?? binary(operator, left, right);
    } catch (error) {
      throw frame.render.locate(error, place);
    }
  };
}

export function compileLogical(compiler: Compiler, node: Logical): Evaluate {
  const [left, right] = [compiler.expression(node.left), compiler.expression(node.right)];
  const stopsAt = node.operator === 'or';
  return (frame) => {
    const value = left(frame);
    return truthy(value) === stopsAt ? value : right(frame);
  };
}

export function compileCompare(compiler: Compiler, node: Compare): Evaluate {
  const first = compiler.expression(node.left);
  const operations = node.rest.map(({ operator }) => COMPARISONS[operator]);
  const operands = node.rest.map(({ operand }) => compiler.expression(operand));
  const place = compiler.errorPlace(node);
  return (frame) => {
    let left = first(frame);
    try {
      for (let index = 0; index < operands.length; index++) {
        const right = operands[index](frame);
        if (!operations[index](left, right)) return false;
        left = right;
      }
      return true;
    } catch (error) {
      throw frame.render.locate(error, place);
    }
  };
}
