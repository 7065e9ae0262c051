"""Records what Pygments writes for test/markup/highlight/cases.txt.

Run it with a Python that has Pygments: python3 test/reference/record-highlight.py
"""

import json
import re
from pathlib import Path

from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import get_lexer_by_name

CASES = Path(__file__).resolve().parent.parent / "markup" / "highlight" / "cases.txt"
PYGMENTS_NAMES = {
    "highlightLines": "hl_lines",
    "lineNumbers": "linenos",
    "lineNumberSpecial": "linenospecial",
    "lineNumberStart": "linenostart",
}


def record(code: str, options: dict) -> str:
    lexer = get_lexer_by_name(options.pop("language"))
    renamed = {PYGMENTS_NAMES.get(name, name.lower()): value for name, value in options.items()}
    return highlight(code, lexer, HtmlFormatter(**renamed))


def main() -> None:
    parts = re.split(r"^@@ (.+?) (\{.*\})\n", CASES.read_text(), flags=re.MULTILINE)[1:]
    cases = zip(parts[::3], parts[1::3], parts[2::3])
    results = {name: record(code, json.loads(options)) for name, options, code in cases}
    CASES.with_suffix(".json").write_text(json.dumps(results, indent=1) + "\n")


if __name__ == "__main__":
    main()
