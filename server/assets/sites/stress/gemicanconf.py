# The same site for Gemini themes.
from pelicanconf import *

del MARKDOWN
IGNORE_FILES = ["*.rst"]
YEAR_ARCHIVE_SAVE_AS = "posts/{date:%Y}/index.gmi"
MENUITEMS = [(label, "/archives.gmi") for label, address in MENUITEMS]
