"""Records the values that Python gives test/site/evaluator-sample.py. Run with /usr/bin/python3."""
import json
import runpy
from pathlib import Path

SAMPLE = Path(__file__).resolve().parents[1] / 'site/evaluator-sample.py'
values = {name: repr(value) for name, value in runpy.run_path(str(SAMPLE)).items() if name.isupper()}
SAMPLE.with_suffix('.json').write_text(json.dumps(values, indent=2, ensure_ascii=False) + '\n')
