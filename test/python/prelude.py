import re
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from dateutil.parser import parse
from markupsafe import Markup
