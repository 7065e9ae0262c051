"""Records what Pelican 4.11 writes for the harbour site, for test/site/recorded.test.ts.

Usage: python3 test/reference/record-sites.py [PELICAN_COMMAND]
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

TESTS = Path(__file__).resolve().parent.parent
SITE = TESTS / "fixtures/sites/harbour"


def build(command: list[str], settings: Path) -> dict[str, str]:
    environment = {**os.environ, "PYTHONPATH": str(SITE), "PYTHONDONTWRITEBYTECODE": "1"}
    with tempfile.TemporaryDirectory() as output:
        subprocess.run([*command, "-q", "-s", settings, "-o", output], cwd=SITE, env=environment, check=True)
        files = sorted(path for path in Path(output).rglob("*") if path.is_file())
        return {path.relative_to(output).as_posix(): path.read_text("utf-8") for path in files}


builds = {path.name: build(sys.argv[1:] or ["pelican"], path) for path in sorted(SITE.glob("*.py"))}
(TESTS / "site/recorded.json").write_text(json.dumps(builds, ensure_ascii=False, indent=1) + "\n", "utf-8")
