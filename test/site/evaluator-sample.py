"""A settings file that uses each kind of statement, expression and module that the evaluator understands."""
from __future__ import unicode_literals

import collections, copy, functools, hashlib, html, itertools, json, logging, math, operator, re, time
import os.path
import urllib.parse
from datetime import date, datetime as Moment, timedelta, timezone
from pathlib import Path
from typing import Optional
from urllib.parse import (
    quote,
    urljoin,  # a comment among the names
)

import markupsafe
import yaml

NUMBERS = 1_000, 0x1F, 0o17, 0b11, 1., .5, 1e3, 1_0.5, -2**2, 2**-1, 7 // -2, ~5, 1 << 70, 00
STRINGS = ['a' "b", '\x41\u00e9\U0001F600\101\d', r'\n\'', '''one
two\
three''', u'x', b'a\x00', "it's", '\\']
ANNOTATED: int = 3
FIRST = SECOND = 'both'
HEAD, *MIDDLE, (LEFT, [RIGHT]) = 1, 2, 3, (4, [5])
width = 7
F_STRINGS = [f'{FIRST!r:>{width}}|{{{width + 1}}}|{width=}|{width = :03d}|{ {"a": 1}["a"] }', rf'\d{width}', F"{1, 2}",
             f'{Moment(2020, 1, 5):%-d %B}', f'''{FIRST}
{"x" if width else "y"}\n''', 'a' f'{width}' 'b{c}', f'{3.14159:.2f}{"é"!a}', f'']
PRECEDENCE = [not 1 == 2 and 3, 1 or 0 and 0, 1 < 2 < 3, 3 > 2 > 2, (1 < 2) < 2, 1 & 3 == 1, 1 | 2 ^ 3 & 4, -3 % 5, 2 * 3 ** 2,
              not [] in [[]], 1 if 0 else 2 if 0 else 3, 1 + 2 << 1, None is not None, 'a' not in 'b', 10 - 3 - 2, not 0 or 0,
              (lambda: 1 if 0 else 2)(), 1 + 1 in [2], 0 or 1 if 0 else 5]
COMPREHENSIONS = [[a * b for a in range(3) if a for b in (1, 2) if b > 1], {k: v for k, v in zip('ab', [1, 2])}, {n % 3 for n in range(9)},
                  sum(n for n in range(5)), [[c for c in word] for word in ['ab']], [y for x in [1, 2] if (y := x * 2) > 2], y,
                  [x if x else 'none' for x in [0, 1]], [x for x in [0, 1, 2] if x and x < 2 or x == 0], [x for x in [] or [4]]]
UNPACKED = [*'ab', *range(2)], {**{'a': 1}, 'b': 2}, (*[1], 2), dict([('a', 1)], b=2), max(*[1, 5], 3)

ITEMS = alias = [1, 2, 3, 4]
ITEMS += [5]
ITEMS[0] = 'a'
ITEMS[1:3] = ['b']
del ITEMS[-1]
SHARED = alias is ITEMS
TABLE = {'a': {'n': 1}, 'gone': 0}
TABLE['a']['n'] *= 5
TABLE |= {'c': 3}
del TABLE['gone']
REMOVED = 1
del REMOVED
PAIR = (1,); PAIR += 2,

TRACE = []
for index, letter in enumerate('abcd', start=1):
    if letter == 'a':
        continue
    elif letter == 'd':
        break
    TRACE.append((index, letter))
else:
    TRACE.append('not reached')
while len(TRACE) < 3:
    TRACE.append('filled')
else:
    TRACE.append('else')

try:
    from local_settings import *
except ImportError:
    TRACE.append('no local settings')
try:
    {}['key']
except (ValueError, LookupError) as error:
    TRACE.append(f'{type(error).__name__}: {error}')
else:
    TRACE.append('not reached')
finally:
    TRACE.append('finally')


def signature(a, b=2, /, c: int = 3, *rest, d, e=None, **others) -> Optional[tuple]:
    """Gives back its arguments."""
    return a, b, c, rest, d, e, others


def keyword_only(*, name='x'): return name


def counter():
    count = 0

    def step():
        nonlocal count
        global STEPS
        count += 1
        STEPS = count
        return count
    return step


def doubled(function):
    @functools.wraps(function)
    def wrapper(*args, **kwargs):
        return function(*args, **kwargs) * 2
    return wrapper


@doubled
@functools.lru_cache(maxsize=None)
def factorial(n):
    return 1 if n < 2 else n * factorial(n - 1)


def chunks(items, size):
    for start in range(0, len(items), size):
        yield items[start:start + size]
    yield from ['end']


def checked(value):
    try:
        assert value, 'empty'
        if value < 0:
            raise ValueError('negative')
        return value
    except AssertionError as error:
        return str(error)
    except ValueError:
        return 'refused'
    finally:
        TRACE.append(value)


step = counter()
CALLS = [signature(1, d=4), signature(1, 2, 3, 4, d=5, z=6), keyword_only(name=None), step(), step(), factorial(3),
         list(chunks('abc', 2)), [checked(n) for n in (0, -1, 1)], (lambda *a, k=1: (a, k))(1, 2)]


class Link:
    kind = 'link'

    def __init__(self, title, url='/'):
        self.title, self.url = title, url

    @property
    def external(self):
        return self.url.startswith('http')

    @staticmethod
    def scheme():
        return 'https'

    @classmethod
    def home(cls):
        return cls('Home')

    def __str__(self):
        return f'{self.kind}:{self.title}'


class Button(Link):
    kind = 'button'


class Icon(Button):
    def __init__(self, name):
        super().__init__(name.title(), url=f'/{name}')


CLASSES = [str(Button.home()), Link('a', 'http://a').external, Link.scheme(), isinstance(Button('b'), Link), Icon('rss').url,
           isinstance(Link('b'), (Button, str)), getattr(Link('t'), 'missing', None), hasattr(Link('t'), 'url')]
BUILTINS = [sorted(['b', 'A'], key=str.lower, reverse=True), list(map(str, [1, None])), list(filter(None, [0, 1])), any([]), all([]),
            min([], default=0), max(['aa', 'b'], key=len), list(reversed([1, 2])), divmod(7, -2), next(iter([]), 'd'), abs(-1.5),
            hex(255), chr(97), ord('é'), type('') is str, type(1.0).__name__, isinstance(True, int), dict.fromkeys('ab', 0),
            'abc'.translate(str.maketrans('a', 'x', 'c')), int('12', base=8), round(2.5), callable(len), bool('')]
DATES = [str(value) for value in [
    date(2020, 2, 28) + timedelta(weeks=1), date(2020, 3, 1) - date(2019, 3, 1), Moment.fromtimestamp(86400.5, timezone.utc),
    Moment.strptime('5 March 2021, 3:04 PM +0100', '%d %B %Y, %I:%M %p %z'), Moment.fromisoformat('2020-01-05T10:00+02:00').tzname(),
    Moment(2020, 1, 1, tzinfo=timezone(timedelta(hours=-3))).astimezone(timezone.utc), time.strftime('%Y-%j', time.gmtime(0)),
    date.today().year == Moment.now().year == int(time.strftime('%Y'))]]
PATHS = [os.path.join('a', '/b', 'c/'), os.path.join('a', ''), os.path.splitext('a.b/.c.tar.gz'), os.path.splitext('.profile'),
         os.path.split('/a'), os.path.dirname('a//b'), os.path.normpath('a/./b/../c/'), os.path.basename(__file__).endswith('.py'),
         os.path.relpath('a/b', 'a/c'), Path('a/./b//') / 'c.tar.gz', 'x' / Path('y'), Path('a/b.c').with_suffix('.d'), Path('a/b').parts,
         Path('/a/b/c').parents[1], Path('a').parent, Path('a/b.tar.gz').stem, Path('a/b').relative_to('a'), f"{Path('a', 'b')}",
         Path(__file__).resolve().parent == Path(os.path.dirname(os.path.abspath(__file__))), Path(__file__).is_file()]
with open(__file__, encoding='utf-8') as source, open(__file__) as again:
    FILES = [source.readline()[:5], len(list(source)) == len(again.readlines()) - 1]
DATA = [json.loads('{"2": 1.0, "1": [12345678901234567890, null, "\\u00e9"]}'), json.dumps({'é': (1, 2.0, None), 1: True}),
        json.dumps({'b': [], 'a': [1, {}]}, indent=2, sort_keys=True), yaml.safe_load('a: [1.0, yes, n, 2020-01-05]\n2: ~')]
URLS = [quote('a b/é'), urllib.parse.quote_plus('a b/'), urllib.parse.urlencode({'q': 'a&b', 'n': 1}), urllib.parse.unquote('%C3%A9%'),
        urllib.parse.urlparse('https://u@Ex.org:80/a;b?c#d'), urllib.parse.urlsplit('//Ex.org:80').hostname,
        [urljoin('https://a.org/b/c?q', url) for url in ['d', '../../e', '/f', '//g.org', '#h', '?i', '.', 'mailto:j', '']]]
match = re.search(r'(?P<year>\d{4})(-x)?', '😀 2020')
PATTERNS = [match.group('year'), match[0], match.groups(), match.groupdict(), match.span(), re.escape('a.b c'),
            re.compile('^a', re.I | re.M).sub(lambda found: found.group().swapcase(), 'Ab\nab'), re.fullmatch('a|ab', 'ab').end()]
Point = collections.namedtuple('Point', 'x y')
groups = collections.defaultdict(list)
groups['k'].append(1)
nested = {'a': [1]}
copy.deepcopy(nested)['a'].append(2)
OTHERS = [Point(1, y=2), dict(groups), nested, list(collections.OrderedDict(b=1, a=2).items()), logging.WARN, math.ceil(1.2),
          functools.partial(sorted, reverse=True)([1, 2]), functools.reduce(lambda a, b: a * b, [2, 3], 4), list(itertools.chain([1], 'a')),
          operator.itemgetter(1, 0)('ab'), hashlib.md5('é'.encode()).hexdigest(), html.escape('<"\'&#34;'), markupsafe.Markup('<b>') + '<']
if __name__ == '__main__':
    NOT_SET = True
