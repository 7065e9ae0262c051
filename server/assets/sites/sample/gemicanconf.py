# The same site for Gemini themes.
from pelicanconf import *

ARTICLE_EXCLUDES = ["tools/rst"]
YEAR_ARCHIVE_SAVE_AS = "posts/{date:%Y}/index.gmi"
MONTH_ARCHIVE_SAVE_AS = "posts/{date:%Y}/{date:%m}/index.gmi"
MENUITEMS = (("Archives", "/archives.gmi"),)
