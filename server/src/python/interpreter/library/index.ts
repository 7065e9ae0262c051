import {
  call,
  escapeValue,
  expectPath,
  expectString,
  getAttribute,
  PyFloat,
  PyFunction,
  round,
  toFloat,
  toInt,
  truthy,
  UTC,
  unescapeHtml,
  type Value,
} from '../../index.ts';
import type { Evaluation } from '../evaluation.ts';
import { ExceptionClass } from '../exceptions.ts';
import { AttributeBag, Module } from '../namespaces.ts';
import { known } from '../unknown.ts';
import { hashlibModule, jsonModule, yamlModule } from './data.ts';
import { datetimeModule, parseAnyDate, timeModule, zoneNamed } from './datetime.ts';
import { type Definitions, define, defineObject, doNothing } from './define.ts';
import { openFunction } from './files.ts';
import { collectionsModule, deepCopy, functoolsModule, itertoolsModule, operatorModule } from './functional.ts';
import { glob } from './glob.ts';
import { osModule, sysModule } from './os.ts';
import { pathlibModule } from './pathlib.ts';
import { reModule } from './re.ts';
import { urlParseModule } from './urllib.ts';

function loggingModule(): Definitions {
  const methods = doNothing(
    'debug',
    'info',
    'warn',
    'warning',
    'error',
    'critical',
    'exception',
    'setLevel',
    'addFilter',
    'basicConfig',
  );
  const levels = { NOTSET: 0, DEBUG: 10, INFO: 20, WARN: 30, WARNING: 30, ERROR: 40, CRITICAL: 50 };
  return { ...levels, ...methods, 'getLogger(name=)': () => defineObject('Logger', methods) };
}

function escapeAsHtmlModule(text: Value, quote: Value = true): string {
  const [double, single] = truthy(quote) ? ['&quot;', '&#x27;'] : ['"', "'"];
  return escapeValue(expectString(text)).text.replaceAll('&#34;', double).replaceAll('&#39;', single);
}

function rounding(direction: (value: number) => number): (number: Value) => Value {
  return (number) => (number instanceof PyFloat ? toInt(new PyFloat(direction(number.value))) : round(number));
}

const MODULES = new Map<string, (evaluation: Evaluation) => Definitions>(
  Object.entries({
    __future__: () =>
      doNothing('annotations', 'absolute_import', 'division', 'print_function', 'unicode_literals', 'with_statement'),
    codecs: ({ sandbox }: Evaluation) => ({ open: openFunction(sandbox) }),
    collections: collectionsModule,
    copy: () => ({
      'deepcopy(value)': deepCopy,
      'copy(value)': (value: Value) =>
        getAttribute(known(value), 'copy') ? call(getAttribute(value, 'copy') ?? null, []) : value,
    }),
    datetime: datetimeModule,
    dateutil: () => ({}),
    'dateutil.parser': () => ({ 'parse(text)': parseAnyDate }),
    'dateutil.tz': () => ({ UTC, 'tzutc()': () => UTC, 'gettz(name)': zoneNamed }),
    functools: functoolsModule,
    glob: ({ sandbox }: Evaluation) => ({
      'glob(pattern, recursive=)': (pattern: Value, isRecursive: Value = false) => [
        ...glob(
          sandbox,
          '',
          truthy(isRecursive) ? expectPath(pattern) : expectPath(pattern).replaceAll('**', '*'),
          false,
        ),
      ],
    }),
    hashlib: hashlibModule,
    html: () => ({
      'escape(text, quote=)': escapeAsHtmlModule,
      'unescape(text)': (text: Value) => unescapeHtml(expectString(text)),
    }),
    io: ({ sandbox }: Evaluation) => ({ open: openFunction(sandbox) }),
    itertools: itertoolsModule,

    json: jsonModule,
    locale: () => ({ LC_ALL: 6, LC_TIME: 2, Error: new ExceptionClass('locale.Error') }),
    logging: loggingModule,

    math: () => ({
      pi: new PyFloat(Math.PI),
      inf: new PyFloat(Number.POSITIVE_INFINITY),
      'ceil(number)': rounding(Math.ceil),
      'floor(number)': rounding(Math.floor),
      'sqrt(number)': (number: Value) => new PyFloat(Math.sqrt(toFloat(number).value)),
      'log(number, base=)': (number: Value, base?: Value) =>
        new PyFloat(Math.log(toFloat(number).value) / (base === undefined ? 1 : Math.log(toFloat(base).value))),
    }),
    operator: operatorModule,
    os: osModule,
    pathlib: ({ sandbox }: Evaluation) => pathlibModule(sandbox),

    pytz: () => ({ UTC, utc: UTC, 'timezone(name)': zoneNamed }),
    re: reModule,
    sys: sysModule,
    time: timeModule,
    types: () => ({
      SimpleNamespace: new PyFunction(
        'SimpleNamespace',
        (_, keywords) => new AttributeBag('SimpleNamespace', new Map(keywords)),
      ),
    }),
    typing: () => ({
      TYPE_CHECKING: false,
      ...doNothing('Any', 'Callable', 'Dict', 'Final', 'Iterable', 'List', 'Optional', 'Set', 'Tuple', 'Union'),
    }),
    urllib: () => ({}),
    'urllib.parse': urlParseModule,
    warnings: () => doNothing('warn', 'filterwarnings', 'simplefilter'),
    yaml: yamlModule,
    zoneinfo: () => ({ 'ZoneInfo(key)': zoneNamed }),
  }),
);

function createModule(name: string, evaluation: Evaluation): Value | undefined {
  const given = evaluation.options.createModule?.(name, evaluation);
  if (given) return given;
  const definitions = MODULES.get(name)?.(evaluation);
  if (definitions) return new Module(name, define(definitions));

  // `os.path` and the like are attributes of their package.
  const cut = name.lastIndexOf('.');
  const parent = cut > 0 ? libraryModule(name.slice(0, cut), evaluation) : undefined;
  const held = parent instanceof Module ? parent.attributes.get(name.slice(cut + 1)) : undefined;
  return held instanceof Module ? held : undefined;
}

/** One of the modules that we stand in for, made at its first import. */
export function libraryModule(name: string, evaluation: Evaluation): Value | undefined {
  const module = evaluation.modules.get(name) ?? createModule(name, evaluation);
  if (module) evaluation.modules.set(name, module);
  return module;
}
