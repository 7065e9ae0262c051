export { asIndex, asString, expectIndex, expectString } from './arguments.ts';
export {
  asLimitError,
  checkList,
  checkString,
  enterCall,
  leaveCall,
  spend,
  withBudget,
  withOwnBudget,
} from './budget.ts';
export { PyDict } from './collections/dict.ts';
export { PyDictView, updateDict } from './collections/dict-methods.ts';
export { PyGenerator } from './collections/generator.ts';
export { extendList } from './collections/list.ts';
export { PyNamedTuple } from './collections/named-tuple.ts';
export { PyRange } from './collections/range.ts';
export { PySet } from './collections/set.ts';
export { sliceIndices } from './collections/slicing.ts';
export { PyTuple } from './collections/tuple.ts';
export { dumpJson, parseJson } from './data/json.ts';
export { expectPath, joinPaths, PyPath, pathRoot } from './data/path.ts';
export { fromPlain, toPlain } from './data/plain.ts';
export { LimitError, type Missing, PyError, raise, typeError, valueError } from './errors.ts';
export { convertValue, formatFields, strFormat } from './formatting/fields.ts';
export { percentFormat } from './formatting/percent.ts';
export { formatValue } from './formatting/spec.ts';
export { defineFunction, PyFunction, Signature } from './functions.ts';
export { builtinMethods } from './help.ts';
export { changing, MemberTable, TabledObject } from './members.ts';
export { isInteger, isNumber, numericValue, round, toFloat, toInt } from './numbers/conversion.ts';
export { PyFloat } from './numbers/float.ts';
export {
  attributeNames,
  call,
  getAttribute,
  getItem,
  isCallable,
  requireAttribute,
  requireItem,
  slice,
} from './operations/access.ts';
export { compare, equals, sorted } from './operations/comparison.ts';
export { collect, contains, isIterable, iterate, length, toList, unpack } from './operations/iteration.ts';
export { binary, unary } from './operations/operators.ts';
export { joinMapped, repr, reprContainer, str, truthy, typeName } from './operations/printing.ts';
export { compileRegex, type Regex, type RegexMatch } from './regex/regex.ts';
export { encode, PyBytes } from './text/bytes.ts';
export { isLower, isUpper } from './text/casing.ts';
export { codePoints } from './text/code-points.ts';
export { replaceEach, urlQuote, urlUnquote } from './text/escapes.ts';
export { stripTags, unescapeHtml } from './text/html.ts';
export { escapeValue, Markup } from './text/markup.ts';
export { fromCodePoint, toCodePoint } from './text/methods.ts';
export { replace, SPACES, split, splitLines, strip } from './text/splitting.ts';
export { PyDate, timeTuple } from './time/date.ts';
export { PyDateTime } from './time/datetime.ts';
export { expectZone, replaceFields } from './time/datetime-methods.ts';
export { PyTimeDelta } from './time/delta.ts';
export { isKnownLocale, withLocale } from './time/locales.ts';
export { parseDate } from './time/parse-date.ts';
export { strftime } from './time/strftime.ts';
export { FixedZone, localZone, PyTimeZone, timeZoneNamed, UTC } from './time/zone.ts';
export * from './value.ts';
