"""What a language must give for its programs to be drawn.

Every value is a product of positive numbers. So reading one before it is set raises an error, or gives 0 or NaN,
and the programs need no code that checks them.

In a template, `$value` is an expression. `$name` and `$other` are new words, which may also be written `$Name` and
`$NAME`. `$static` is the modifier of the site.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Form:
    """Declarations that hold or compute `$value`. A line of `--` separates two of them."""

    kind: str
    text: str
    #: The expression that gives the value back.
    read: str
    imports: str = ""
    #: A declaration that the base must have for this. If it holds `$value`, the other side may edit it.
    support: str = ""
    #: Whether it can be used above its definition.
    hoisted: bool = False


@dataclass(frozen=True)
class Ambient:
    """A name that is visible at the site, and that an addition may hide."""

    use: str
    shadows: list[Form]


@dataclass(frozen=True)
class Site:
    """A list of declarations that both sides add to."""

    name: str
    weight: int
    #: The file, with `$imports` and `$members`.
    frame: str
    indent: int
    #: The steps by which an initialiser reaches code of the base.
    links: list[Form]
    additions: list[Form]
    ambients: list[Ambient]
    #: A mutable object of the base, and expressions that read or change it.
    shared: str
    shared_uses: list[str]
    static: str = ""
    #: How the `read` of an addition is written in a link.
    from_link: str = "$value"
    #: How it is written outside the program.
    from_outside: str = "$value"
    #: Whether the links are in `$outer` of the frame, and not among the members.
    has_outer_links: bool = False


@dataclass(frozen=True)
class Language:
    name: str
    file: str
    imports: list[str]
    #: The number of blank lines around a declaration of several lines at the top level.
    blank_lines: int
    sites: list[Site]
