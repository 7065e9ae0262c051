"""Records the names that Pelican gives to templates on the sample site, for test/site/description.test.ts.

Run it where Pelican 4.11 can be imported: python3 test/reference/record-context.py
"""

import json
import tempfile
from pathlib import Path

import jinja2
import pelican
from pelican.settings import DEFAULT_CONFIG, read_settings

ROOT = Path(__file__).resolve().parents[2]
CLASS_NAMES = {"pelican.paginator.Page": "PaginatorPage"}
variables: dict[str, set[str]] = {}
attributes: dict[str, set[str]] = {}


def record(template: jinja2.Template, context: dict) -> str:
    names = {name for name in context if not name.isupper()}
    variables.setdefault(Path(template.name).stem, names).intersection_update(names)
    for value in context.values():
        kind = type(value)
        if kind.__module__.startswith("pelican."):
            name = CLASS_NAMES.get(f"{kind.__module__}.{kind.__name__}", kind.__name__)
            attributes.setdefault(name, set()).update(name for name in dir(value) if not name.startswith("_"))
    return ""


def joined(groups: dict[str, set[str]]) -> dict[str, str]:
    return {key: " ".join(sorted(names)) for key, names in sorted(groups.items())}


jinja2.Template.render = record
with tempfile.TemporaryDirectory() as output:
    overrides = {"THEME": "simple", "OUTPUT_PATH": output, "PLUGINS": []}
    pelican.Pelican(read_settings(str(ROOT / "server/assets/sites/sample/pelicanconf.py"), override=overrides)).run()
recorded = {"settings": " ".join(sorted(DEFAULT_CONFIG)), "variables": joined(variables), "attributes": joined(attributes)}
(ROOT / "test/site/pelican-context.json").write_text(json.dumps(recorded, indent=2) + "\n")
