"""Records what Pelican and Gemican make of test/markup/markdown/cases/*.txt.

Run it with a Python that has Pelican, Markdown, Pygments and Typogrify:
    python3 test/reference/record-markdown.py
The gemtext cases need Gemican and md2gemini instead:
    python3 test/reference/record-markdown.py gemtext gemtext-markdown gemtext-summaries
"""

import copy
import json
import re
import sys
import tempfile
from pathlib import Path

CASES = Path(__file__).resolve().parent.parent / "markup" / "markdown" / "cases"
HEADING = re.compile(r"^@@ (.+?)(?: (\{.*\}))?\n", re.MULTILINE)


def settings_with(defaults: dict, overrides: dict) -> dict:
    return {**copy.deepcopy(defaults), **overrides}


def read_with(reader, text: str) -> dict:
    reader.process_metadata = lambda name, value: value
    with tempfile.NamedTemporaryFile("w", encoding="utf-8") as file:
        file.write(text)
        file.flush()
        content, fields = reader.read(file.name)
    return {"fields": fields, "content": content}


def markdown(text: str, options: dict) -> dict:
    from pelican.readers import MarkdownReader
    from pelican.settings import DEFAULT_CONFIG

    setting = {"output_format": "html5", **(options or {"extensions": ["extra"]})}
    return read_with(MarkdownReader(settings_with(DEFAULT_CONFIG, {"MARKDOWN": setting})), text)


def html(text: str, options: dict) -> dict:
    from pelican.readers import HTMLReader
    from pelican.settings import DEFAULT_CONFIG

    return read_with(HTMLReader(settings_with(DEFAULT_CONFIG, options)), text)


def typogrify(text: str, options: dict) -> str:
    from pelican.readers import HTMLReader, Readers
    from pelican.settings import DEFAULT_CONFIG

    readers = Readers(settings_with(DEFAULT_CONFIG, {"TYPOGRIFY": True, **options}))
    readers.readers["html"] = HTMLReader(readers.settings)
    readers.readers["html"].read = lambda path: (text, {"title": "Case"})
    return readers.read_file(str(CASES), "case.html", context={"static_links": set()})._content


def summaries(text: str, options: dict) -> str:
    from pelican.utils import truncate_html_words

    return truncate_html_words(text, options["words"], "…")


def gemtext(text: str, options: dict) -> dict:
    from gemican.readers import GeminiReader
    from gemican.settings import DEFAULT_CONFIG

    return read_with(GeminiReader(settings_with(DEFAULT_CONFIG, options)), text)


def gemtext_markdown(text: str, options: dict) -> dict:
    from gemican.readers import MarkdownReader
    from gemican.settings import DEFAULT_CONFIG

    return read_with(MarkdownReader(settings_with(DEFAULT_CONFIG, {"MARKDOWN": options} if options else {})), text)


def gemtext_summaries(text: str, options: dict) -> dict:
    from gemican.utils import MarkupStripper, truncate_gemtext_words

    return {"truncated": truncate_gemtext_words(text, options["words"], "…"), "stripped": MarkupStripper()(text)}


RECORDERS = {
    recorder.__name__.replace("_", "-"): recorder
    for recorder in (markdown, html, typogrify, summaries, gemtext, gemtext_markdown, gemtext_summaries)
}


def record(topic: str) -> None:
    parts = HEADING.split((CASES / f"{topic}.txt").read_text(encoding="utf-8"))[1:]
    results = {
        name: RECORDERS[topic](text, json.loads(options or "{}"))
        for name, options, text in zip(parts[::3], parts[1::3], parts[2::3])
    }
    (CASES / f"{topic}.json").write_text(json.dumps(results, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")


if __name__ == "__main__":
    for topic in sys.argv[1:] or ["markdown", "html", "typogrify", "summaries"]:
        record(topic)
