from collections import Counter
<<<<<<< left -- pleach: `escape` would be declared twice
from html import escape
=======
>>>>>>> right
from itertools import chain
from pathlib import Path
<<<<<<< left -- pleach: `escape` would be declared twice
=======
from re import escape
>>>>>>> right
from textwrap import shorten


def heading(title):
    return "<h1>" + escape(shorten(title, 60)) + "</h1>"


def tag_counts(pages):
    return Counter(chain.from_iterable(page.tags for page in pages))


def link_pattern(path):
    return "href=." + escape(Path(path).name)
