"""Python programs."""

from .templates import Ambient, Form, Language, Site

APPLY = "def ${other}(action):\n    return action()"
FUNCTION = "def $name():\n    return $value"
METHOD = "class $Name:\n    def $other(self):\n        return $value"
INSTANCE = "\n--\n$name = $Name()"

LINKS = [
    Form("function", FUNCTION, "$name()"),
    Form("function", "def $name(times):\n    result = $value\n    return result * times", "$name(1)"),
    Form("lambda", "$name = lambda: $value", "$name()"),
    Form("constructor", "class $Name:\n    def __init__(self):\n        self.$other = $value", "$Name().$other"),
    Form("method", METHOD, "$Name().$other()"),
    Form("method of an instance", METHOD + INSTANCE, "$name.$other()"),
    Form("inherited method", METHOD + "\n--\nclass $Other($Name):\n    pass", "$Other().$other()"),
    Form(
        "class method", "class $Name:\n    @classmethod\n    def $other(cls):\n        return $value", "$Name.$other()"
    ),
    Form(
        "property",
        "class $Name:\n    @property\n    def $other(self):\n        return $value" + INSTANCE,
        "$name.$other",
    ),
    Form("operator", "class $Name:\n    def __int__(self):\n        return $value" + INSTANCE, "int($name)"),
    Form("callback", f"{FUNCTION}\n--\n{APPLY}", "$other($name)"),
    Form("callback of a builtin", "def $name(item):\n    return $value", "sum(map($name, [1]))"),
    Form("table", FUNCTION + '\n--\n$OTHER = {"$name": $name}', '$OTHER["$name"]()'),
    Form("alias", FUNCTION + "\n--\n$other = $name", "$other()"),
    Form("generator", "def $name():\n    yield $value", "next($name())"),
    Form("cached function", "@functools.cache\n" + FUNCTION, "$name()"),
]

VALUES = [
    Form("constant", "$NAME = $value", "$NAME"),
    Form("variable", "$name = $value", "$name"),
    Form("annotated constant", "$NAME: int = $value", "$NAME"),
    Form("two constants", "$OTHER = $value\n--\n$NAME = $OTHER * 2", "$NAME"),
    Form("unpacking", "$name, $other = $value, 2", "$name"),
    Form("dictionary", '$NAME = {\n    "$other": $value,\n}', '$NAME["$other"]'),
    Form("comprehension", "$NAME = [item * $value for item in (1, 2)]", "$NAME[0]"),
    Form("import", "$NAME = math.floor($value)", "$NAME", imports="import math"),
    Form("import", "$NAME = mul($value, 2)", "$NAME", imports="from operator import mul"),
    Form("import", "$NAME = floor($value)", "$NAME", imports="from math import *"),
    Form("import", "$NAME: Later = $value", "$NAME", imports="from __future__ import annotations"),
    Form("condition", "if sys.maxsize > 1:\n    $NAME = $value\nelse:\n    $NAME = 1", "$NAME"),
    Form("class", "class $Name:\n    $other = $value", "$Name.$other"),
    Form("subclass", "class $Name($Other):\n    size = $value", "$Name.size", support="class $Other:\n    size = 1"),
]

DEFINITIONS = [
    Form("function", FUNCTION, "$name()"),
    Form("function", "def $name(times):\n    return times * $value", "$name(2)"),
    Form("function and call", "def $other():\n    return $value\n--\n$NAME = $other()", "$NAME"),
    Form("default argument", "def $name($other=$value):\n    return $other", "$name()"),
    Form("lambda", "$name = lambda: $value", "$name()"),
    Form("class with a method", METHOD, "$Name().$other()"),
    Form(
        "data class",
        "@dataclass\nclass $Name:\n    $other: int = $value",
        "$Name().$other",
        imports="from dataclasses import dataclass",
    ),
    Form("enum", "class $Name(enum.Enum):\n    $OTHER = $value", "$Name.$OTHER.value", imports="import enum"),
    Form(
        "decorator",
        "@$other\ndef $name():\n    pass",
        "$name.size",
        support="def $other(function):\n    function.size = $value\n    return function",
    ),
    Form(
        "decorator's argument",
        "@$other($value)\ndef $name():\n    pass",
        "$name()",
        support="def $other(size):\n    return lambda function: lambda: size",
    ),
    Form(
        "subclass with a hook",
        "class $Name($Other):\n    pass",
        "$Name.size",
        support="class $Other:\n    def __init_subclass__(cls):\n        cls.size = $value",
    ),
]

METHODS = [
    Form("method", "def $name(self):\n    return $value", "$name(None)"),
    Form("static method", "@staticmethod\n" + FUNCTION, "$name()"),
    Form("default argument", "def $name(self, $other=$value):\n    return $other", "$name(None)"),
]

ATTRIBUTES = [
    Form("attribute", "self.$name = $value", "$name"),
    Form("list attribute", "self.$name = [$value]", "$name[0]"),
]

AMBIENTS = [
    Ambient("abs($value)", [Form("hides a builtin", "def abs(number):\n    return number * $value", "abs(2)")]),
    Ambient("max($value, 1)", [Form("hides a builtin", "max = $value", "max")]),
    Ambient("SCALE * $value", [Form("hides a constant", "SCALE = $value", "SCALE")]),
]

SHARED = "pending = [2, 3, 4]"
SHARED_USES = ["len(pending)", "pending[-1]", "pending.pop()", "pending.count(4)", "(pending.append(5) or 1)"]
TOP = "$imports\n\nSCALE = 7\n\n\n"

PYTHON = Language(
    "python",
    "program.py",
    ["import functools", "import sys"],
    2,
    [
        Site("module", 7, TOP + "$members\n", 0, LINKS, VALUES + DEFINITIONS, AMBIENTS, SHARED, SHARED_USES),
        Site(
            "class",
            2,
            TOP + "$outer\n\n\nclass Holder:\n$members\n",
            4,
            LINKS,
            VALUES + METHODS,
            AMBIENTS,
            SHARED,
            SHARED_USES,
            from_link="Holder.$value",
            from_outside="Holder.$value",
            has_outer_links=True,
        ),
        Site(
            "constructor",
            1,
            TOP + "$outer\n\n\nclass Holder:\n    def __init__(self):\n$members\n",
            8,
            LINKS,
            ATTRIBUTES,
            [],
            SHARED,
            SHARED_USES,
            from_link="",
            from_outside="Holder().$value",
            has_outer_links=True,
        ),
    ],
)
