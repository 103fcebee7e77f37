#!/usr/bin/env python3
# -*- coding: utf-8 -*-
"""Python 3.14, and valid code at the edge of the rules that the grammar is strict about."""
from __future__ import annotations
from __future__ import division; import os

greeting = t"Hello {name!r:>{width}}" rt'\d{count}' T"""{t'{inner}'}"""


class Point[T, *Ts, **P = ...]:
    __slots__ = ("x", "y")


def shapes(a, b=1, /, c=2, *rest: *Ts, d, e=3, f, **more,): ...
def only(a, /, b, *, c: int = 1, d): ...


pick = lambda a, /, b=1, *, c, **d: (lambda *e: e, lambda: 0)
first, *middle, (inner, *others) = call(1, *a, k
                                        =2, *b, **c, j=3, **d)
(found  # The sign may stand on the next line.
 := 1)

try:
    pass
except KeyError, IndexError, os.error:
    pass
except (OSError, *others) as error:
    pass
except (A, B) + more:
    pass
except ():
    pass
except:
    pass

try:
    pass
except* KeyError, IndexError:
    pass
except* (OSError,) as group:
    pass

match found:
    case [first, *_, [*inner]] | Point(0, y=1, x=2):
        pass
    case {"kind": 1, Color.RED: 2, **rest,}:
        pass
    case None:
        pass
    case other if other:
        pass
    case _:
        pass
