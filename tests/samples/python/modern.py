#!/usr/bin/env python3
"""The syntax of Python 3.13."""

from __future__ import annotations

import os.path, sys as system
from . import sibling
from ..parent import (
    first,  # A comment inside brackets.
    second as other,
)
from typing import *

__all__ = ["Box", 'fetch']
__all__ += ("classify",)

type Pair[*Ts, U, T: (int, str) = int, **P = ...] = tuple[T, *Ts]
LIMIT = 1_000 + 0xFF + 0o17 + 0b1 + 1.5e-3j + .5
head, *rest = [first, other] = range(2); größe: int


@sibling.registry[0].add(name="box")
class Box[T](Generic[T], metaclass=type):
    label: str = ""

    @property
    def size(self): return self._size

    @size.setter
    def size(self, value):
        self._size = value
        # This comment belongs to the setter.

    @overload
    def get(self, key: int, /) -> T: ...
    @overload
    def get(self, key: slice, /) -> list[T]: ...
    def get(self, key, /, *, default=None, **options):
        return self.items[key, 1:, ::2, ...] if key is not None else \
            default


async def fetch(*urls: *Ts):
    global LIMIT
    async with (
        connect() as session,
        session.lock,
    ):
        async for page in session.get(*urls, retries=3, **{"a": 1, **os.environ}):
            yield await page.text()
    try:
        assert (count := len(urls)) > 0, "no address"
    except* (OSError, ValueError) as errors:
        raise RuntimeError from errors
    else:
        del urls[0], count
    finally:
        pass


def classify(command):
    match command.split():
        case [] | [""]:
            return
        case ["go", ("north" | "south") as way, *_] if way:
            return lambda step=1, *more: (yield from more)
        case {"x": -1 + 2j, Color.RED: None, **others}:
            return {key: value for key, value in others.items() if key not in {1, 2}}
        case Point(0, y=y), _:
            return sum(n ** 2 for row in y for n in row),
    match = type = print
    while not match(command):
        if type: break
        elif"{" in command: continue
    else:
        return """
Text at the margin ) # is data.
""" rb'\'' f"{command["name"]!r:'>{LIMIT}} {{ {f'{1 + 1 = }'}" t"{match}" rf"\{{{
            command  # A comment with a " in a field.
        }"

lazy import decimal, fractions as ratios
lazy from collections import deque, abc
lazy = {**row for row in rows if row}
