"""Adds what Jinja2 gives to each case of a file with one JSON object a line.

    /usr/bin/python3 test/reference/record-jinja.py test/jinja/recorded/*.jsonl

Files are rewritten in place; with no file, it filters standard input. Record with Jinja2 3.1.6 on PYTHONPATH.
"""

import json
import sys
import traceback
import warnings
from pathlib import Path

import jinja2

MAIN = "<template>"


def environment_for(case: dict) -> jinja2.Environment:
    options = dict(case.get("options", {}))
    newstyle = options.pop("newstyle_gettext", False)
    options["undefined"] = getattr(jinja2, options.get("undefined", "Undefined"))
    templates = case.get("templates", {})
    loader = jinja2.FunctionLoader(lambda name: (templates[name], MAIN, None) if name in templates else None)
    environment = jinja2.Environment(loader=loader, **options)
    if hasattr(environment, "install_null_translations"):
        environment.install_null_translations(newstyle)
    return environment


def line_of(error: Exception) -> int | None:
    if isinstance(error, jinja2.TemplateSyntaxError):
        return error.lineno
    if isinstance(error, (RecursionError, SyntaxError)):
        return None
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == MAIN]
    return lines[-1] if lines else None


def record(case: dict) -> dict:
    given = {key: value for key, value in case.items() if key not in ("output", "error", "line")}
    try:
        template = environment_for(case).from_string(case["source"])
        return {**given, "output": template.render(json.loads(case.get("context", "{}")))}
    except Exception as error:
        return {**given, "error": type(error).__name__, "line": line_of(error)}


def record_all(text: str) -> str:
    return "".join(json.dumps(record(json.loads(line))) + "\n" for line in text.split("\n") if line.strip())


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    for path in map(Path, sys.argv[1:]):
        path.write_text(record_all(path.read_text("utf-8")), "utf-8")
    if len(sys.argv) == 1:
        sys.stdout.write(record_all(sys.stdin.read()))
