# Content that is valid but awkward, to show where a theme breaks.
SITENAME = 'The "Stress" Site & Its Remarkably Long Name That Will Not Fit on One Line of a Phone'
SITESUBTITLE = "Long words, wide tables, many scripts and forty pages of articles"
PATH = "content"
TIMEZONE = "Asia/Kathmandu"
DEFAULT_PAGINATION = 2

YEAR_ARCHIVE_SAVE_AS = "posts/{date:%Y}/index.html"
MENUITEMS = [(f"Menu item {number}", "/archives.html") for number in range(1, 9)]

MARKDOWN = {
    "extension_configs": {
        "markdown.extensions.admonition": {},
        "markdown.extensions.codehilite": {"css_class": "highlight", "guess_lang": False},
        "markdown.extensions.extra": {},
        "markdown.extensions.meta": {},
        "markdown.extensions.toc": {},
    },
    "output_format": "html5",
}
