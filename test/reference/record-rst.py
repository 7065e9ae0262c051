"""Records what Pelican's reStructuredText reader makes of test/markup/rst/cases/*.txt.

Run it with a Python that has Pelican: python3 test/reference/record-rst.py
"""

import contextlib
import io
import json
import re
import tempfile
from pathlib import Path

from pelican.readers import RstReader
from pelican.settings import read_settings

CASES = Path(__file__).resolve().parent.parent / "markup" / "rst" / "cases"
HEADING = re.compile(r"^@@ (.+?)(?: (\{.*\}))?\n", re.MULTILINE)


def settings_with(overrides: dict) -> dict:
    return read_settings(override={"THEME": "simple", "TIMEZONE": "UTC", "SITEURL": "https://example.org", **overrides})


def record(path: Path, settings: dict) -> dict:
    messages = io.StringIO()
    try:
        with contextlib.redirect_stderr(messages):
            content, metadata = RstReader(settings).read(str(path))
    except (Exception, SystemExit) as error:
        line = re.search(r":(\d+): \((?:WARNING|ERROR|SEVERE)/", f"{messages.getvalue()}{error}")
        return {"refused": True, "line": int(line[1]) if line else None}
    fields = {name: value for name, value in metadata.items() if isinstance(value, str)}
    return {"content": content, "fields": fields}


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "case.rst"
        for source in sorted(CASES.glob("*.txt")):
            parts = HEADING.split(source.read_text())[1:]
            results = {}
            for name, overrides, text in zip(parts[::3], parts[1::3], parts[2::3]):
                path.write_text(text)
                results[name] = record(path, settings_with(json.loads(overrides or "{}")))
            source.with_suffix(".json").write_text(json.dumps(results, indent=1, ensure_ascii=False) + "\n")


if __name__ == "__main__":
    main()
