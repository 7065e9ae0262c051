# The site that a theme runs on when it has none of its own. Its URLs are Pelican's defaults.
AUTHOR = "The Warden"
SITENAME = "Saltmarsh Notes"
SITESUBTITLE = "Birds, tides and small tools from an estuary"
PATH = "content"
TIMEZONE = "Europe/London"
DEFAULT_LANG = "en"
DEFAULT_PAGINATION = 5

YEAR_ARCHIVE_SAVE_AS = "posts/{date:%Y}/index.html"
MONTH_ARCHIVE_SAVE_AS = "posts/{date:%Y}/{date:%m}/index.html"

MENUITEMS = (("Archives", "/archives.html"),)
LINKS = (("Pelican", "https://getpelican.com/"), ("Jinja", "https://jinja.palletsprojects.com/"))
SOCIAL = (("github", "https://example.org/code"), ("mastodon", "https://example.org/social"))
