"""The statement at which a developer works, and what every edit needs there.

An edit is a function from a place to replacements. It need not be sure that they compile, as the compiler judges.
"""

import re
from collections.abc import Callable, Sequence
from random import Random
from textwrap import dedent, indent
from typing import NamedTuple, TypeVar

from dialects import Dialect
from outline import Node, Outline, Span, Symbol

T = TypeVar("T")

# Few enough that two developers sometimes choose the same name, as they do.
NOUNS = """amount attempt bound budget candidate capacity current cursor depth entry extent item limit marker outcome
pending previous quota remaining scale status stride threshold total""".split()
VERBS = "apply check compute prepare process record update verify".split()


class Replacement(NamedTuple):
    span: Span
    text: str


class Variable(NamedTuple):
    code: str
    type: str


class Unfit(Exception):
    """The edit cannot be made at this place."""


def require(value: T | None) -> T:
    if not value:
        raise Unfit
    return value


def insert(offset: int, text: str) -> Replacement:
    return Replacement(Span(offset, offset), text)


def negate(condition: str) -> str:
    if re.fullmatch(r"![\w.]+(\([^()]*\))?", condition):
        return condition[1:]
    if re.fullmatch(r"[\w.]+(\([^()]*\))?", condition):
        return "!" + condition
    opposites = {" == ": " != ", " != ": " == ", " < ": " >= ", " >= ": " < ", " > ": " <= ", " <= ": " > "}
    found = [operator for operator in opposites for _ in range(condition.count(operator))]
    if len(found) == 1 and not re.search(r"&&|\|\||\?", condition):
        return condition.replace(found[0], opposites[found[0]])
    return f"!({condition})"


class Place:
    def __init__(self, file: Outline, statement: Node, dialect: Dialect, random: Random) -> None:
        self.file = file
        self.statement = statement
        self.dialect = dialect
        self.random = random
        self.function = require(file.function_at(statement.span))
        self.function_symbol = require(file.symbol_of(self.function))
        self.is_go = dialect.name == "go"

    def pick(self, options: Sequence[T]) -> T:
        return self.random.choice(require(options))

    def new_name(self) -> str:
        taken = {symbol.name for symbol in self.file.symbols}
        return self.pick([noun for noun in NOUNS if noun not in taken])

    def new_function_name(self) -> str:
        return self.pick(VERBS) + self.pick(NOUNS).title()

    def receiver(self) -> str:
        """What goes before the name of a field or method of the enclosing function's own type."""
        receivers = self.file.all("receiver", within=self.function.span)
        return self.file[receivers[0].parts["name"]] + "." if receivers else ""

    def fields(self) -> list[Variable]:
        own = self.function_symbol
        return [
            Variable(self.receiver() + field.name, field.type)
            for field in self.file.symbols
            if field.kind == "field" and field.owner == own.owner and (field.static or not own.static)
            if not field.name.isupper() and field.name != "serialVersionUID"
        ]

    def locals(self) -> list[Variable]:
        at = self.statement.span.start
        return [
            Variable(symbol.name, symbol.type)
            for symbol in self.file.symbols
            if symbol.kind in ("local", "parameter")
            and symbol.at < at
            and symbol.scope.holds(at)
            and symbol.name != "_"
        ]

    def variable(self) -> Variable:
        """One in scope. A class's many fields would crowd out the locals if all had equal odds."""
        variables = self.locals()
        return self.pick(variables if variables and self.random.random() < 0.7 else variables + self.fields())

    def value(self, type_: str, other_than: str = "") -> str:
        codes = [v.code for v in self.locals() + self.fields() if v.type == type_ and v.code != other_than]
        return self.pick(codes) if codes else self.dialect.zero(type_)

    def condition(self) -> str:
        return require(self.dialect.test(*self.variable()))

    def expressions(self, *kinds: str) -> list[Node]:
        """Those of the statement itself, and not of the statements in it."""
        nodes = self.file.all(*kinds, within=self.statement.span)
        return [node for node in nodes if self.file.statement_at(node.span) is self.statement]

    def following(self) -> list[Node]:
        siblings = self.file.statements_of(self.statement.parts["block"])
        return siblings[siblings.index(self.statement) + 1 :]

    def run(self) -> Span:
        """The lines of the statement and of up to three after it."""
        last = [self.statement, *self.following()[: self.random.randrange(4)]][-1]
        return self.file.lines(Span(self.statement.span.start, last.span.end))

    def private_function(self) -> tuple[Node, Symbol]:
        """The enclosing function or one that the statement calls."""
        symbols = [self.function_symbol, *self.file.named_in(self.statement.span, "function")]
        symbol = self.pick(
            [s for s in symbols if s.private and s.kind == "function" and s.name not in ("init", "main")]
        )
        return require(self.file.declaration_of(symbol)), symbol

    def code(self, span: Span) -> str:
        return dedent(self.file[span])

    def rewrite(self, lines: Span, code: str) -> Replacement:
        return Replacement(lines, indent(code, self.file.indent(self.statement.span)))

    def before(self, code: str) -> Replacement:
        start = self.file.with_comment(self.statement.span).start
        return self.rewrite(Span(start, start), code)

    def beside(self, code: str) -> Replacement:
        if self.leaves(self.statement) or self.random.random() < 0.5:
            return self.before(code)
        end = self.file.lines(self.statement.span).end
        return self.rewrite(Span(end, end), code)

    def after_function(self, code: str) -> Replacement:
        span = self.function.span
        return insert(self.file.lines(span).end, "\n" + indent(code, self.file.indent(span)))

    def leaves(self, statement: Node) -> bool:
        return bool(re.match(r"(return|throw|break|continue|goto|panic)\b", self.file[statement.span]))

    def delete(self, node: Node) -> Replacement:
        require(self.file.has_own_lines(node.span))
        start, end = self.file.with_comment(node.span)
        between_blanks = self.file.text.endswith("\n\n", 0, start) and self.file.text.startswith("\n", end)
        return Replacement(Span(start, end + between_blanks), "")

    def delete_uses(self, uses: list[int]) -> list[Replacement]:
        """Makes a thing unused, if two small statements at most use it. Released code has little that is unused."""
        statements = list(dict.fromkeys(require(self.file.statement_at(Span(use, use + 1))) for use in uses))
        require(len(statements) <= 2 and all(map(self.is_dispensable, statements)))
        return [self.delete(statement) for statement in statements]

    def is_dispensable(self, statement: Node) -> bool:
        declared = [s for s in self.file.symbols if statement.span.holds(s.at)]
        return (
            statement.kind in ("simple", "if", "loop", "declare")
            and self.file[statement.span].count("\n") < 6
            and all(statement.span.holds(use) for symbol in declared for use in symbol.uses)
        )

    def apply(self, replacements: list[Replacement]) -> str:
        text, done = "", 0
        for span, new in sorted(replacements, key=lambda replacement: replacement.span):
            require(span.start >= done)
            text += self.file.text[done : span.start] + new
            done = span.end
        text += self.file.text[done:]
        require(text != self.file.text)
        return self._without_orphaned_imports(text)

    def _without_orphaned_imports(self, text: str) -> str:
        """Does what an editor does on saving."""
        for node in self.file.all("import"):
            name = self.dialect.imported_name(self.file[node.span])
            fewer = text.count(name) < self.file.text.count(name)
            if (
                fewer
                and self.dialect.uses_of_import(name, self.file.text)
                and not self.dialect.uses_of_import(name, text)
            ):
                text = text.replace(self.file[self.file.lines(node.span)], "", 1)
        return text


Edit = Callable[[Place], list[Replacement]]
