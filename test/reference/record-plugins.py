"""Records what the real plugins and Gemican write for three sites, for test/site/plugins/recorded.test.ts.

Usage: python3 test/reference/record-plugins.py PELICAN_COMMAND GEMICAN_COMMAND PLUGIN_FOLDER

PLUGIN_FOLDER holds each plugin under its short name. Pelican must also have the statistics, webassets and
pelican-readtime packages, and the system the en_US, fr_FR and de_DE UTF-8 locales.
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

TESTS = Path(__file__).resolve().parent.parent
SITES = TESTS / "fixtures/sites"


def build(command: list[str], settings: Path) -> dict[str, str]:
    environment = {**os.environ, "PYTHONPATH": str(settings.parent), "PYTHONDONTWRITEBYTECODE": "1"}
    with tempfile.TemporaryDirectory() as output:
        arguments = [command[0], "-q", "-s", settings, "-o", output, *command[1:]]
        subprocess.run(arguments, cwd=settings.parent, env=environment, check=True)
        files = sorted(path for path in Path(output).rglob("*") if path.is_file())
        kept = [path for path in files if ".webassets-cache" not in path.parts]
        return {path.relative_to(output).as_posix(): path.read_bytes().decode() for path in kept}


pelican, gemican, plugins = sys.argv[1:]
with_plugins = [pelican, "-e", f"PLUGIN_PATHS={json.dumps([plugins])}"]
commands = {"workshop": with_plugins, "ferry": with_plugins, "capsule": [gemican]}
builds = {
    f"{site}/{path.name}": build(command, path)
    for site, command in commands.items()
    for path in sorted((SITES / site).glob("*.py"))
}
(TESTS / "site/plugins/recorded.json").write_text(json.dumps(builds, ensure_ascii=False, indent=1) + "\n", "utf-8")
