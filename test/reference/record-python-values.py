"""Records what Python makes of generated expressions: `/usr/bin/python3 record-python-values.py [COUNT [FILE]]`.

COUNT is the number of cases of each kind. To check a larger FILE, name it in PREEN_PYTHON_CASES and run
test/python/recorded.test.ts.
"""
import datetime
import json
import random
import sys
import warnings
from pathlib import Path

HERE = Path(__file__).parent
PRELUDE = (HERE.parent / 'python/prelude.py').read_text()
pick = random.choice

INTS = '0 1 -1 2 3 -3 7 10 -17 255 1000 1234567 9007199254740991 9007199254740993 -10**20 3**70 True False'.split()
FLOATS = ('0.0 -0.0 0.5 1.0 1.5 2.5 -2.5 0.1 0.125 2.675 -7.25 99.995 1e-05 0.0001 123456.789 1e16 1e22 1.5e300 '
          "5e-324 float('inf') float('-inf') float('nan')").split()
SMALL = '0 1 2 3 5 8 -1 -2 -9 True None'.split()
TEXTS = [repr(text) for text in [
    '', 'a', 'b', ' ', 'ab', 'abcab', 'Hello World', '  two  words ', 'a,b,,c', ',', "it's", '"q" \'s\'', 'é', 'Straße',
    'ǆx', 'ΑΣ Σ', 'a😀b😀', '😀', '\uffff', 'a\tb\nc\r\nd', '\x1c\x85\xa0', '-42', '007', '٣', 'x1 y_z', 'ABC', '<b>&amp;</b>']]
LISTS = "[]|[1]|[3, 1, 2]|[1, 1.0, True]|['b', 'a', 'B']|[1, 'a']|[[1], [0, 2]]|[(1, 'a'), (0, 'b')]|[None]".split('|')
TUPLES = "()|(1,)|(1, 2)|(1.0, 2)|('a', 'b')|(1, [2])".split('|')
DICTS = "{}|{'a': 1}|{'b': None, 'a': 1}|{1: 'x', 1.0: 'y', True: 'z'}|{(1, 2): 3, None: 0}|{'constructor': 1}".split('|')
SETS = 'set()|{1}|{3, 1, 2}|{2, 4}|frozenset([1, 2])'.split('|')
MARKUP = "Markup('<b>a</b>')|Markup('')|Markup('%s & {}')|Markup('a  b <!-- c --> &lt;')".split('|')
DELTAS = ['timedelta(0)', 'timedelta(days=1)', 'timedelta(hours=-5)', 'timedelta(days=200, microseconds=7)', 'timedelta(minutes=1.5)']
ZONES = ['Europe/Paris', 'Europe/London', 'Europe/Dublin', 'America/New_York', 'America/Sao_Paulo', 'America/Chihuahua',
         'Asia/Kolkata', 'Asia/Kathmandu', 'Asia/Shanghai', 'Australia/Lord_Howe', 'Europe/Moscow', 'UTC']
CHANGES = ['2021, 3, 28, 2, 30', '2021, 10, 31, 2, 30', '2021, 10, 31, 1, 30', '2021, 3, 14, 2, 30', '2021, 11, 7, 1, 30']
ANYTHING = [INTS, FLOATS, TEXTS, TEXTS, LISTS, TUPLES, DICTS, SETS, MARKUP, DELTAS, ['None', 'range(5)', 'range(9, 0, -2)']]


def anything():
    return f'({pick(pick(ANYTHING))})'


def number():
    return f'({pick(pick([INTS, FLOATS, [repr(round(random.uniform(-999, 999), pick([1, 2, 3, 9])))]]))})'


def maybe(*choices):
    return pick(['', pick(choices)])


def arguments(*pools):
    return ', '.join(pick(pool) if random.random() < 0.93 else anything() for pool in pools[:random.randint(0, len(pools))])


def moment():
    clock = f'{random.randint(1975, 2024)}, {random.randint(1, 12)}, {random.randint(1, 28)}, {random.randint(0, 23)}, 5, 9'
    zone = maybe(f', tzinfo=ZoneInfo({pick(ZONES)!r})' + maybe(', fold=1'))
    return f'datetime({pick([clock, clock, clock + ", 1200", pick(CHANGES), "2021, 1, 3", "2024, 12, 30"])}{zone})'


def string_method():
    name, *pools = pick(
        [[name] for name in dir(str) if name.startswith('is') or name in 'lower upper title capitalize swapcase casefold encode'.split()]
        + [[name, TEXTS, SMALL, SMALL] for name in 'find rfind index rindex count startswith endswith'.split()] * 2
        + [[name, TEXTS[:5]] for name in 'strip lstrip rstrip partition rpartition removeprefix removesuffix'.split()]
        + [[name, TEXTS[:5] + ['None'], SMALL] for name in ['split', 'rsplit']] * 3
        + [[name, SMALL, TEXTS[1:4]] for name in 'center ljust rjust'.split()]
        + [[name, SMALL[:-1]] for name in 'zfill expandtabs splitlines'.split()]
        + [['replace', TEXTS[:5], TEXTS, SMALL], ['join', LISTS + TEXTS]] * 3)
    return f'{pick(TEXTS)}.{name}({arguments(*pools)})'


def collection_method():
    values = SMALL + ["'a'", '1.0', '(1, 2)']
    owners, names, *pools = pick([
        [LISTS, 'append remove count', values], [LISTS + TUPLES, 'index', values, SMALL[:-1]], [LISTS, 'insert', SMALL, values],
        [LISTS, 'pop', SMALL], [LISTS, 'extend', LISTS + TEXTS], [LISTS, 'sort reverse copy clear'],
        [DICTS, 'get pop setdefault', values, values], [DICTS, 'keys values items popitem copy'], [DICTS, 'update', DICTS + LISTS],
        [SETS, 'union intersection difference update difference_update', SETS, SETS]])
    return f'(lambda x: (x.{pick(names.split())}({arguments(*pools)}), x))({pick(owners)})'


def format_spec():
    return (maybe('<', '>', '^', '=', '*^', '0>', '0=') + maybe('+', '-', ' ') + pick(['', '', '', '#', 'z']) + maybe('', '0')
            + maybe('1', '8', '13') + maybe('', ',', '_') + maybe('.0', '.1', '.2', '.12') + maybe(*'bcdeEfffFgGnosxX%'))


def percent():
    directive = '%' + maybe('-', '0', '+', ' ', '#', '+0') + maybe('4', '12') + maybe('.0', '.2', '.9') + pick('sradixXoeEfgGc%y')
    template = pick([directive] * 4 + ['', 'a%', '%%', '%s %s', '%(a)s', '%(a)d%%', '%*d', '{slug}'])
    return f'{template!r} % {pick([number, number, anything])()}'


def fields():
    template = ''.join(pick(['{}', '{0}', '{1!r}', '{x}', '{x[0]}', '{0.real}', '{:>{w}}', '{{', '}}', '{', '}', '{!a:.3}', '{y}', '-'])
                       for _ in range(random.randint(1, 3)))
    return f'{template!r}.format({number()}, {pick(TEXTS)}, x={anything()}, w=6)'


def written_date():
    when = datetime.datetime(random.randint(1990, 2024), random.randint(1, 12), random.randint(1, 28), random.randint(0, 23), 7, 9)
    day = pick(['%Y-%m-%d', '%Y-%-m-%-d', '%Y/%m/%d', '%Y.%m.%d', '%d.%m.%Y', '%-m-%-d-%Y', '%m/%d/%y', '%d/%m/%Y', '%y-%m-%d', '%Y%m%d',
                '%b %-d %Y', '%B %-d, %Y', '%-d %B %Y', '%a, %d %b %Y', '%A %B %-dth, %Y', 'Sept %-d %Y', '%d-%b-%y', '%Y %b %d',
                '%b. %d, %Y', '%-dth of %B %Y', '%Y-%d-%m', '%Y-02-30', '%Y年%m月%d日', '%d %m %Y', 'soon'])
    clock = pick(['%H:%M', '%-H:%M', '%H:%M:%S', '%H:%M:%S.25', '%I:%M %p', '%-I:%M%P', '%-I%P', '%Hh%M', '%H%M', '%H%M%S', '%H', '24:00'])
    zone = maybe('Z', '+01:00', ' +0530', ' -0800', '-03', ' UTC', ' GMT', ' UTC+01:00', ' GMT-5', ' CEST', ' +0000', ' -0300 (BRT)')
    return f"parse({when.strftime(day + pick([' ', ' ', 'T', ', ', ' at ']).join(['', clock + zone]) if random.random() < 0.7 else day)!r}).strftime('%F %T.%f %z %Z')"


def regex():
    atoms = ['a', 'b', '.', r'\w', r'\W', r'\s', r'\d', '[a-c]', r'[^\w\s-]', r'[\W_]', r'[^\W\d]', '[]a]', '(a|b)', '(?P<n>.)', '(?i:h)',
             r'\-', '{', 'é', r'(?<=a)\w', '(?!b).']
    pattern = maybe('(?i)', '(?u)', '(?a)', '(?s)', '(?m)', '(?x) ') + maybe('', '^', r'\A', r'\b', '(') + ''.join(
        pick(atoms) + maybe('*', '+', '?', '+?', '{2}', '{,2}') for _ in range(random.randint(1, 2))) + maybe('', '$', r'\Z', r'\b')
    replacement = pick(['-', '', r'[\g<0>]', r'\1', r'\n$&'])
    call = pick([f'sub({pattern!r}, {replacement!r},', f'findall({pattern!r},', f'split({pattern!r},'])
    return f're.{call} {pick(TEXTS)})'


def operator_run():
    operators = 'and|or|and not|or not|==|<|!=|+|-|* -|//|%|&|^|<<|+ ~|if 1 else|if not 1 or 0 else|if 0 else not|in [1] or|not in [2] and'
    operands = [pick('0123') for _ in range(4)]
    run = ''.join(f' {pick(operators.split("|"))} {operand}' for operand in operands[1:])
    return maybe('not ', 'not ', '-', '-2 ** ') + operands[0] + run


KINDS = {
    'precedence': operator_run,
    'arithmetic': lambda: f"{number()} {pick('+ - * / // % < <= == >'.split())} {number()}",
    'bits and powers': lambda: f"({pick(INTS)}) {pick('** << >> & | ^'.split())} {pick(SMALL)}",
    'operators on any types': lambda: f"{anything()} {pick('+ - // < >= == != in | &'.split())} {anything()}",
    'repetition': lambda: f'{anything()} * {pick(SMALL)}',
    'rounding': lambda: f'round({number()}, {pick(SMALL)})',
    'conversions': lambda: f"{pick('str repr bool int float len list tuple dict sorted abs ascii sum max'.split())}({anything()})",
    'numerals': lambda: f"{pick(['int({})', 'int({}, 0)', 'int({}, 16)', 'float({})'])}".format(
        repr(pick(['', ' ', '-', '+']) + pick('12 010 0x1F 0b11 1_000 1__0 _1 1.5 .5 5. 1e3 1e inf NaN ٣٤ 0 1,000'.split()) + maybe(' '))),
    'subscripts': lambda: f"{anything()}[{':'.join(pick(SMALL) for _ in range(random.randint(1, 3)))}]",
    'str methods': string_method,
    'collection methods': collection_method,
    'format': lambda: f'format({pick([number, number, number, anything])()}, {format_spec()!r})',
    'percent': percent,
    'fields': fields,
    'Markup': lambda: pick(MARKUP) + pick([
        f' + {anything()}', f' % {pick(TEXTS)}', f'.format({anything()})', f'.join({pick(LISTS)})', '.striptags()', '.unescape()',
        '.upper()', '.split()', '.partition(" ")', f".replace('a', {pick(TEXTS)})", '[1:4]', '.startswith("<")']),
    'strftime': lambda: f"{moment()}.strftime({' '.join('%' + maybe('', '-', '_', '^', '0') + pick('aAbBcCdDeFgGhHIjklmMpPrRSTuUVwWxXyY%') for _ in range(4)) + ' %z %Z %f'!r})",
    'dates': lambda: pick([
        f'str({moment()} {pick("+-")} {pick(DELTAS)})', f"{moment()} {pick(['-', '<', '=='])} {moment()}",
        f'{moment()}.{pick("isoformat weekday isocalendar date time tzname utcoffset dst ctime toordinal timetuple".split())}()',
        f'{moment()}.replace(tzinfo=ZoneInfo({pick(ZONES)!r})).astimezone(ZoneInfo({pick(ZONES)!r})).isoformat()',
        f'{moment()}.replace(tzinfo=ZoneInfo({pick(ZONES)!r})).timestamp()', f'str({moment()}.replace(month=2, day={random.randint(27, 30)}))',
        f"str({pick(DELTAS)} {pick('* / // % +'.split())} {pick(DELTAS + ['3', '-2', '0', '0.3'])})"]),
    'written dates': written_date,
    'regular expressions': regex,
}


def outcome(expression, names):
    try:
        return repr(eval(expression, names))
    except Exception as error:
        return '!' + {'ParserError': 'ValueError', 'error': 're.error'}.get(type(error).__name__, type(error).__name__)


def main(count='120', target=HERE.parent / 'python/recorded.json'):
    warnings.simplefilter('ignore')
    random.seed(count)
    names = {}
    exec(PRELUDE, names)
    cases = {kind: {text: outcome(text, names) for text in (make() for _ in range(int(count)))} for kind, make in KINDS.items()}
    Path(target).write_text(json.dumps(cases, indent=2, ensure_ascii=False) + '\n', errors='backslashreplace')


main(*sys.argv[1:])
