"""Builds the site in the current folder, then renders its pages again and again. Prints their number and the rate."""

import sys
import tempfile
import time
from typing import Any

import jinja2
from pelican import Pelican
from pelican.settings import read_settings

pages: list[tuple[jinja2.Template, dict[str, Any]]] = []
render = jinja2.Template.render


def record(template: jinja2.Template, context: dict[str, Any]) -> str:
    pages.append((template, dict(context)))
    return render(template, context)


jinja2.Template.render = record
with tempfile.TemporaryDirectory() as output:
    Pelican(read_settings("pelicanconf.py", override={"OUTPUT_PATH": output})).run()

rounds = 0
start = time.perf_counter()
while time.perf_counter() - start < float(sys.argv[1]):
    for template, context in pages:
        render(template, context)
    rounds += 1
print(len(pages))
print(rounds * len(pages) / (time.perf_counter() - start))
