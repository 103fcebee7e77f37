"""How Java and Go spell what the edits write. Code is given without its outer indentation."""

import re
from abc import ABC, abstractmethod
from textwrap import indent

from outline import Node, Outline, Span

INTEGERS = {"int", "long", "short", "byte", "rune", "uintptr", "uint"} | {
    f"{sign}int{bits}" for sign in ("", "u") for bits in (8, 16, 32, 64)
}
NUMBERS = INTEGERS | {"float", "double", "float32", "float64"}


class Dialect(ABC):
    name: str
    step: str
    end: str
    null: str
    simple_types: list[str]
    #: What a developer changes each type to.
    other_types: dict[str, str]

    def block(self, head: str, body: str) -> str:
        return f"{head} {{\n{indent(body, self.step)}}}\n"

    def statement(self, code: str) -> str:
        return f"{code}{self.end}\n"

    def zero(self, type_: str) -> str:
        if type_ in NUMBERS:
            return "0"
        return {"bool": "false", "boolean": "false", "string": '""', "String": '""', "char": "' '"}.get(
            type_, self.null
        )

    def test(self, name: str, type_: str) -> str | None:
        """A condition on a variable, if its type suggests one."""
        if type_ in NUMBERS:
            return f"{name} > 0"
        if type_ in ("bool", "boolean"):
            return name
        return f"{name} != {self.zero(type_)}" if self.is_comparable(type_) else None

    @abstractmethod
    def is_comparable(self, type_: str) -> bool:
        """Whether a value surely compares with `zero`."""

    @abstractmethod
    def head(self, keyword: str, clause: str) -> str: ...

    @abstractmethod
    def typed(self, name: str, type_: str) -> str: ...

    @abstractmethod
    def local(self, name: str, type_: str, value: str) -> str: ...

    @abstractmethod
    def log(self, name: str) -> str: ...

    @abstractmethod
    def fail(self, message: str) -> str: ...

    @abstractmethod
    def protect(self, body: str) -> str:
        """Runs the body with a handler for its failures."""

    @abstractmethod
    def signature(self, file: Outline, like: Node, name: str, parameters: list[str], result: str) -> str:
        """The head of a private function that can see what the function `like` sees."""

    @abstractmethod
    def imported_name(self, declaration: str) -> str: ...

    @abstractmethod
    def uses_of_import(self, name: str, text: str) -> list[Span]: ...


class Java(Dialect):
    name = "java"
    step = "    "
    end = ";"
    null = "null"
    simple_types = ["int", "boolean", "String"]
    other_types = {
        "int": "long", "short": "int", "byte": "int", "char": "int", "float": "double", "long": "int",
        "String": "CharSequence", "StringBuilder": "StringBuffer", "boolean": "Boolean",
    }  # fmt: skip

    def is_comparable(self, type_: str) -> bool:
        return True

    def test(self, name: str, type_: str) -> str | None:
        return f"{name} != null" if type_ == "String" else super().test(name, type_)

    def head(self, keyword: str, clause: str) -> str:
        return f"{keyword} ({clause})"

    def typed(self, name: str, type_: str) -> str:
        return f"{type_} {name}"

    def local(self, name: str, type_: str, value: str) -> str:
        return f"{type_} {name} = {value}"

    def log(self, name: str) -> str:
        return f'System.err.println("{name}: " + {name});\n'

    def fail(self, message: str) -> str:
        return f'throw new IllegalStateException("{message}");\n'

    def protect(self, body: str) -> str:
        handler = self.block("catch (RuntimeException failure)", "throw new IllegalStateException(failure);\n")
        return f"{self.block('try', body).rstrip()} {handler}"

    def signature(self, file: Outline, like: Node, name: str, parameters: list[str], result: str) -> str:
        symbol = file.symbol_of(like)
        static = "static " if symbol and symbol.static else ""
        throws = file[Span(like.parts["parameters"].end + 1, like.parts["body"].start)].split()
        return " ".join([f"private {static}{result or 'void'} {name}({', '.join(parameters)})", *throws])

    def imported_name(self, declaration: str) -> str:
        return declaration.rstrip("; ").rsplit(".", 1)[-1]

    def uses_of_import(self, name: str, text: str) -> list[Span]:
        return [Span(*use.span()) for use in re.finditer(rf"(?<![\w.]){re.escape(name)}\b", text)]


class Go(Dialect):
    name = "go"
    step = "\t"
    end = ""
    null = "nil"
    simple_types = ["int", "bool", "string"]
    other_types = {
        "int": "int64", "int32": "int64", "int64": "int", "uint": "uint64", "uint32": "uint64", "byte": "rune",
        "float32": "float64", "string": "[]byte", "[]byte": "string",
    }  # fmt: skip

    def is_comparable(self, type_: str) -> bool:
        return type_ in ("string", "error", "any") or type_.startswith(("*", "[]", "map[", "func(", "chan ", "io."))

    def head(self, keyword: str, clause: str) -> str:
        return f"{keyword} {clause}"

    def typed(self, name: str, type_: str) -> str:
        return f"{name} {type_}"

    def local(self, name: str, type_: str, value: str) -> str:
        return f"{name} := {value}"

    def log(self, name: str) -> str:
        return f'println("{name}:", {name})\n'

    def fail(self, message: str) -> str:
        return f'panic("{message}")\n'

    def protect(self, body: str) -> str:
        return self.block("func()", "defer func() { recover() }()\n" + body).rstrip() + "()\n"

    def signature(self, file: Outline, like: Node, name: str, parameters: list[str], result: str) -> str:
        receiver = file[like.parts["receiver"]] + " " if "receiver" in like.parts else ""
        return f"func {receiver}{name}({', '.join(parameters)}) {result}".rstrip()

    def imported_name(self, declaration: str) -> str:
        return declaration.split()[0].strip('"').rsplit("/", 1)[-1]

    def uses_of_import(self, name: str, text: str) -> list[Span]:
        code = re.sub(r"(?m)(^|\s)//.*", lambda comment: " " * len(comment[0]), text)
        return [Span(*use.span()) for use in re.finditer(rf"(?<![\w.]){re.escape(name)}\.[A-Z]", code)]


DIALECTS: dict[str, Dialect] = {"java": Java(), "go": Go()}
