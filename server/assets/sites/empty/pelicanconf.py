# A site on its first day: no content, and next to no settings.
SITENAME = "An Empty Site"
PATH = "content"
TIMEZONE = "UTC"
