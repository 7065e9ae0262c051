"""Writes the facts that Intl lacks: glibc's date names and formats, and the tz database's abbreviations.

Run with /usr/bin/python3 on Debian with locales-all and tzdata installed.
"""
import json
import os
import subprocess
import zoneinfo
from collections import defaultdict
from datetime import datetime
from pathlib import Path

TARGET = Path(__file__).parents[2] / 'server/src/python/time'
KEYWORDS = ['abday', 'day', 'abmon', 'mon', 'ab_alt_mon', 'alt_mon', 'am_pm', 'd_t_fmt', 'd_fmt', 't_fmt', 't_fmt_ampm']
DAY = 86400


def output(*command, **environment):
    return subprocess.check_output(command, env={**os.environ, **environment}, text=True).splitlines()


def locale_rows():
    for name in output('locale', '-a'):
        if output('locale', 'charmap', LC_ALL=name) == ['UTF-8']:
            row = output('locale', *KEYWORDS, LC_ALL=name)
            row[4:6] = ['' if row[index] == row[index - 2] else row[index] for index in (4, 5)]
            yield name.replace('.utf8', ''), row


def zone_rows():
    for name in sorted(zoneinfo.available_timezones() - {'localtime', 'Factory'}):
        zone, current, row = zoneinfo.ZoneInfo(name), {}, []
        for day in range(0, 68 * 365, 7):
            moment = datetime.fromtimestamp(day * DAY, zone)
            offset = int(moment.utcoffset().total_seconds())
            period = [moment.tzname(), int(moment.dst().total_seconds())]
            if current.get(offset) != period:
                row.append([offset, *period, day - 7 if offset in current else 0])
                current[offset] = period
        yield name.lower(), row


def write(file_name, rows):
    groups = defaultdict(list)
    for name, row in rows:
        groups[json.dumps(row, ensure_ascii=False, separators=(',', ':'))].append(name)
    lines = [f'[{json.dumps(" ".join(names))},{row}]' for row, names in groups.items()]
    (TARGET / file_name).write_text('[\n' + ',\n'.join(lines) + '\n]\n')


write('locales.json', locale_rows())
write('zone-names.json', zone_rows())
