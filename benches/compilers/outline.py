"""A file as its compiler sees it, in terms that Java and Go share, so that each edit is written once.

Offsets count characters. Only ASCII files are used, where Java's, Go's and Python's counts agree.
"""

import re
from dataclasses import dataclass
from typing import Any, NamedTuple


class Span(NamedTuple):
    start: int
    end: int

    def holds(self, offset: int) -> bool:
        return self.start <= offset < self.end

    def covers(self, other: "Span") -> bool:
        return self.start <= other.start and other.end <= self.end


@dataclass(eq=False)
class Node:
    """A member, a statement or an expression.

    Members: import, function, parameter, receiver, field. Expressions: call, binary, literal, lambda.
    Statements: declare, simple, if, loop, return, and statement for the rest. One in a list has the part `block`.
    """

    kind: str
    span: Span
    parts: dict[str, Span]
    arguments: list[Span]
    type: str


@dataclass(eq=False)
class Symbol:
    """A local, parameter, receiver, field, function or constructor. It is private if no other file can depend on it."""

    name: str
    kind: str
    type: str
    at: int
    scope: Span
    owner: str
    private: bool
    static: bool
    uses: list[int]

    def spelled_at(self, offset: int) -> Span:
        return Span(offset, offset + len(self.name))


class Outline:
    def __init__(self, path: str, text: str, reply: dict[str, Any]) -> None:
        self.path = path
        self.text = text
        self.symbols = [Symbol(**{**symbol, "scope": Span(*symbol["scope"])}) for symbol in reply["symbols"]]
        self.nodes = [
            Node(
                node["kind"],
                Span(*node["span"]),
                {role: Span(*span) for role, span in node["parts"].items()},
                [Span(*span) for span in node.get("items", [])],
                node.get("type", ""),
            )
            for node in reply["nodes"]
        ]
        self._symbols = {symbol.at: symbol for symbol in self.symbols}
        self._declarations = {node.parts["name"].start: node for node in self.nodes if "name" in node.parts}
        self.functions = [node for node in self.all("function") if self.has_own_lines(node.span)]
        self.statements = [
            node
            for node in self.nodes
            if "block" in node.parts and self.has_own_lines(node.span) and self.function_at(node.span)
        ]

    def __getitem__(self, span: Span) -> str:
        return self.text[span.start : span.end]

    def all(self, *kinds: str, within: Span | None = None) -> list[Node]:
        return [node for node in self.nodes if node.kind in kinds and (within is None or within.covers(node.span))]

    def symbol_of(self, declaration: Node) -> Symbol | None:
        return self._symbols.get(declaration.parts["name"].start)

    def declaration_of(self, symbol: Symbol) -> Node | None:
        return self._declarations.get(symbol.at)

    def named_in(self, span: Span, *kinds: str) -> list[Symbol]:
        """The symbols that are declared or used there."""
        return [s for s in self.symbols if s.kind in kinds and any(map(span.holds, [s.at, *s.uses]))]

    def function_at(self, span: Span) -> Node | None:
        return _innermost(self.functions, span)

    def statement_at(self, span: Span) -> Node | None:
        return _innermost(self.statements, span)

    def returns_of(self, function: Node) -> list[Node]:
        bodies = self.all("function", "lambda", within=function.span)
        return [node for node in self.all("return", within=function.span) if _innermost(bodies, node.span) is function]

    def parameters_of(self, function: Node) -> list[Node]:
        return self.all("parameter", within=function.parts["parameters"])

    def calls_of(self, symbol: Symbol) -> list[Node]:
        ends = {use + len(symbol.name) for use in symbol.uses}
        return [call for call in self.all("call") if call.parts["callee"].end in ends]

    def statements_of(self, block: Span) -> list[Node]:
        return [statement for statement in self.statements if statement.parts["block"] == block]

    def is_written(self, symbol: Symbol, use: int) -> bool:
        assignment = re.compile(r"(, \w+)*\s*(\+\+|--|([-+*/%&|^:]|<<|>>>?)?=(?!=))")
        return bool(assignment.match(self.text, use + len(symbol.name))) or self.text.endswith(("++", "--"), 0, use)

    def line_of(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + 1

    def lines(self, span: Span) -> Span:
        """Widens a span to whole lines."""
        return Span(self.text.rfind("\n", 0, span.start) + 1, self.text.find("\n", span.end - 1) + 1)

    def with_comment(self, span: Span) -> Span:
        """Widens a span to whole lines and the comment above them."""
        start, end = self.lines(span)
        while start > 0:
            above = self.lines(Span(start - 1, start))
            if not self[above].lstrip().startswith(("//", "/*", "* ", "*\n", "*/")):
                break
            start = above.start
        return Span(start, end)

    def indent(self, span: Span) -> str:
        line = self[self.lines(span)]
        return line[: len(line) - len(line.lstrip())]

    def has_own_lines(self, span: Span) -> bool:
        start, end = self.lines(span)
        return not self.text[start : span.start].strip() and self.text[span.end : end].strip()[:2] in ("", "//")


def _innermost(nodes: list[Node], span: Span) -> Node | None:
    return max((node for node in nodes if node.span.covers(span)), key=lambda node: node.span.start, default=None)
