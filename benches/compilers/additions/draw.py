"""Draws a program and two sides, each of which adds declarations at one place of it.

The base has three routes: chains of functions, methods and the like that end in a number. An addition may get its value
through a route, and its side may edit a route to read the addition. It may also use or hide a name from outside, or use
an object of the base. The sides draw these independently, so that some pairs need one order, some work in none, and
most are independent.
"""

import textwrap
from dataclasses import dataclass
from random import Random
from string import Template

from .templates import Form, Language

WORDS = """
account amount backlog badge batch border bucket budget buffer burst cache carrier channel charge cluster column
credit cursor delay depth discount drift entry factor fee filter gauge grant height horizon journal lease ledger
level margin meter offset padding parcel period quota radius rate ratio region reserve retry sample score sector
shard signal slot span stock stride surplus tariff ticket timeout token toll volume weight width window zone
""".split()
ROUTE_LENGTHS = [1, 1, 2, 2, 3]
# The odds of each thing that a side may do.
CALLS_A_ROUTE = 0.65
EDITS_A_ROUTE = 0.5
USES_THE_AMBIENT = 0.2
HIDES_THE_AMBIENT = 0.07
USES_THE_OBJECT = 0.15
TAKES_THE_COMMON_NAME = 0.15
# The odds that a link stands below the additions, if the language allows that.
STANDS_BELOW = 0.4


@dataclass(eq=False)
class Piece:
    """A form with its words and its value."""

    form: Form
    words: dict[str, str]
    value: str

    def fill(self, template: str, factor: str = "") -> str:
        return Template(template).substitute(self.words, value=f"{self.value} * {factor}" if factor else self.value)

    def read(self) -> str:
        return self.fill(self.form.read)


@dataclass
class Side:
    addition: Piece
    #: The piece of the base that it edits to read the addition.
    edited: Piece | None
    description: str


class Pair:
    def __init__(self, language: Language, random: Random) -> None:
        self._language, self._random = language, random
        self.site = random.choices(language.sites, [site.weight for site in language.sites])[0]
        self._unused = random.sample(WORDS, len(WORDS))
        self._common_name = self._unused.pop()
        self._ambient = random.choice(self.site.ambients) if self.site.ambients else None
        self._import_place = random.randint(0, len(language.imports))
        self._routes = [self._route() for _ in range(3)]
        additions = [self._addition(own) for own in (0, 1)]
        self.sides = [self._side(own, *additions[own]) for own in (0, 1)]
        links = [link for route in self._routes for link in route]
        self._below = [link for link in links if link.form.hoisted and random.random() < STANDS_BELOW]
        self._above = [link for link in links if link not in self._below]
        self._neighbours = [[self._neighbour() for _ in range(random.randint(least, 2))] for least in (1, 0)]

    def text(self, *sides: Side) -> str:
        """The base with the changes of these sides, whose additions stand in the order given."""
        site = self.site

        def edited(pieces: list[Piece]) -> list[str]:
            return [piece.fill(piece.form.text, self._factor(piece, sides)) for piece in pieces]

        links = [Template(site.shared).substitute(static=site.static), *edited(self._above)]
        added = [side.addition for side in sides]
        members = edited(self._neighbours[0] + added + self._neighbours[1] + self._below)
        imports = list(self._language.imports)
        imports[self._import_place : self._import_place] = dict.fromkeys(
            p.form.imports for p in added if p.form.imports
        )
        blank_lines = self._language.blank_lines
        body = _join(members if site.has_outer_links else links + members, 1 if site.indent else blank_lines)
        return Template(site.frame).substitute(
            imports="\n".join(imports),
            outer=_join(links, blank_lines),
            members=textwrap.indent(body, " " * site.indent),
            static=site.static,
        )

    def probe(self, side: Side) -> str:
        """The expression that gives the value of a side's addition, once the program has run."""
        return Template(self.site.from_outside).substitute(value=side.addition.read())

    def has_edited_route(self, own: int) -> bool:
        """Whether the other side edited the route of this one, which may change its value."""
        return self.sides[1 - own].edited in self._routes[own]

    def _factor(self, piece: Piece, sides: tuple[Side, ...]) -> str:
        reads = [side.addition.read() for side in sides if side.edited is piece]
        return " * ".join(Template(self.site.from_link).substitute(value=read) for read in reads)

    def _piece(self, form: Form, value: str, name: str = "") -> Piece:
        words = {"static": self.site.static}
        for key, word in (("name", name or self._unused.pop()), ("other", self._unused.pop())):
            words |= {key: word, key.capitalize(): word.capitalize(), key.upper(): word.upper()}
        return Piece(form, words, value)

    def _number(self) -> str:
        return str(self._random.randint(2, 5))

    def _route(self) -> list[Piece]:
        route: list[Piece] = []
        for _ in range(self._random.choice(ROUTE_LENGTHS)):
            route.append(
                self._piece(self._random.choice(self.site.links), route[-1].read() if route else self._number())
            )
        return route

    def _neighbour(self) -> Piece:
        plain = [form for form in self.site.additions if not form.imports and not form.support]
        return self._piece(self._random.choice(plain), self._number())

    def _addition(self, own: int) -> tuple[Piece, list[str]]:
        random, route = self._random, self._routes[own]
        form, value, notes = random.choice(self.site.additions), self._number(), []
        if random.random() < CALLS_A_ROUTE:
            value = route[-1].read()
            notes.append("calls " + " > ".join(link.form.kind for link in reversed(route)))
        if random.random() < USES_THE_OBJECT:
            use = random.choice(self.site.shared_uses)
            value = f"{use} * {value}"
            notes.append(f"uses {use}")
        if self._ambient and random.random() < HIDES_THE_AMBIENT:
            form = random.choice(self._ambient.shadows)
        elif self._ambient and random.random() < USES_THE_AMBIENT:
            value = Template(self._ambient.use).substitute(value=value)
            notes.append("uses an outer name")
        piece = self._piece(form, value, self._common_name if random.random() < TAKES_THE_COMMON_NAME else "")
        if form.support:
            route.append(Piece(Form(form.kind, form.support, ""), piece.words, value))
        return piece, [form.kind, *notes]

    def _side(self, own: int, addition: Piece, notes: list[str]) -> Side:
        edited = None
        if self.site.from_link and self._random.random() < EDITS_A_ROUTE:
            route = self._routes[self._random.choice([1 - own, 2])]
            edited = self._random.choice([link for link in route if "$value" in link.form.text])
            notes = [*notes, f"edits {edited.form.kind}"]
        return Side(addition, edited, ", ".join(notes))


def _join(texts: list[str], blank_lines: int) -> str:
    """Puts blank lines around each declaration of several lines."""
    declarations = [declaration for text in texts for declaration in text.split("\n--\n")]
    joined = declarations[0]
    for before, after in zip(declarations, declarations[1:], strict=False):
        joined += "\n" * (1 + blank_lines if "\n" in before + after else 1) + after
    return joined
