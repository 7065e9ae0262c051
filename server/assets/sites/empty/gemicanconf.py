# The same site for Gemini themes.
from pelicanconf import *
