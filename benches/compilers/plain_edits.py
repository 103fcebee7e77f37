"""Edits that change what the code does or says, and leave its declarations as they are."""

import re

from dialects import NUMBERS
from outline import Span
from place import Edit, Place, Replacement, insert, negate, require


def change_literal(place: Place) -> list[Replacement]:
    span = place.pick(place.expressions("literal")).span
    old = place.file[span]
    if re.fullmatch(r"0|[1-9]\d*", old):
        return [Replacement(span, str(int(old) + place.random.randint(1, 3)))]
    if old.startswith('"') and not old.startswith('"""'):
        return [insert(span.end - 1, f" ({place.new_name()})")]
    return [Replacement(span, require({"true": "false", "false": "true"}.get(old)))]


def change_condition(place: Place) -> list[Replacement]:
    span = require(place.statement.parts.get("condition"))
    old = place.file[span]
    bounds = {" < ": " <= ", " <= ": " < ", " > ": " >= ", " >= ": " > "}
    found = [operator for operator in bounds if operator in old]
    if found and place.random.random() < 0.5:
        return [Replacement(span, old.replace(found[0], bounds[found[0]], 1))]
    extra = place.condition()
    require(extra not in old)
    return [insert(span.end, f" {'||' if '||' in old else '&&'} {extra}")]


def change_argument(place: Place) -> list[Replacement]:
    argument = place.pick(place.pick(place.expressions("call")).arguments)
    old = place.file[argument]
    types = [node.type for node in place.expressions("call", "binary", "literal") if node.span == argument]
    types += [variable.type for variable in place.locals() + place.fields() if variable.code == old]
    return [Replacement(argument, place.value(require(types)[0], other_than=old))]


def add_assignment(place: Place) -> list[Replacement]:
    name, type_ = place.variable()
    code = f"{name}++" if type_ in NUMBERS else f"{name} = {place.value(type_, other_than=name)}"
    return [place.beside(place.dialect.statement(code))]


def add_log(place: Place) -> list[Replacement]:
    return [place.beside(place.dialect.log(place.variable().code))]


def add_check(place: Place) -> list[Replacement]:
    dialect, result = place.dialect, place.function_symbol.type
    zeros = ", ".join(map(dialect.zero, result.split(";"))) if result else ""
    exits = [dialect.fail(f"bad {place.new_name()}"), dialect.statement(f"return {zeros}".rstrip())]
    return [place.before(dialect.block(dialect.head("if", negate(place.condition())), place.pick(exits)))]


def add_call(place: Place) -> list[Replacement]:
    """Calls a function that is declared next to this one, or that this one calls already."""
    file, own = place.file, place.function_symbol
    index = file.functions.index(place.function)
    neighbours = [require(file.symbol_of(function)) for function in file.functions[max(index - 1, 0) : index + 2]]
    symbol = place.pick(neighbours + file.named_in(place.function.span, "function"))
    require(symbol is not own and symbol.kind == "function")
    require(symbol.static or symbol.owner == own.owner and not own.static)
    parameters = file.parameters_of(require(file.declaration_of(symbol)))
    arguments = ", ".join(place.value(require(file.symbol_of(parameter)).type) for parameter in parameters)
    call = f"{'' if symbol.static else place.receiver()}{symbol.name}({arguments})"
    if symbol.type and ";" not in symbol.type and place.random.random() < 0.5:
        return [place.beside(_used_local(place, symbol.type, call))]
    return [place.beside(place.dialect.statement(call))]


def add_library_call(place: Place) -> list[Replacement]:
    """Calls into the library, and imports what that needs."""
    file, name = place.file, place.variable().code
    imports = require(file.all("import"))
    if place.is_go:
        require(file.has_own_lines(imports[0].span))
        needed, code = '"fmt"', f'fmt.Printf("{name}: %v\\n", {name})'
    else:
        needed, code = "import java.util.Objects;", f"Objects.requireNonNull({name})"
    changes = [place.beside(place.dialect.statement(code))]
    if needed not in file.text and "import java.util.*;" not in file.text:
        earlier = [node for node in imports if file[node.span] < needed]
        at = file.lines(earlier[-1].span).end if earlier else file.lines(imports[0].span).start
        changes.append(insert(at, f"{file.indent(imports[0].span)}{needed}\n"))
    return changes


def add_local(place: Place) -> list[Replacement]:
    name, type_ = place.variable()
    return [place.beside(_used_local(place, type_, f"{name} + 1" if type_ in NUMBERS else name))]


def add_method(place: Place) -> list[Replacement]:
    """Adds a getter, or a function that stands alone where there is no field."""
    dialect, fields = place.dialect, place.fields()
    value, type_ = place.pick(fields) if fields else (str(place.random.randrange(100)), "int")
    head = dialect.signature(place.file, place.function, place.new_function_name(), [], type_)
    return [place.after_function(dialect.block(head, dialect.statement(f"return {value}")))]


def add_field(place: Place) -> list[Replacement]:
    """Adds a counter, and counts here."""
    file, own, name = place.file, place.function_symbol, place.new_name()
    fields = [field for field in file.symbols if field.kind == "field" and field.owner == own.owner]
    neighbour = require(file.declaration_of(place.pick(fields))).span
    require(file.has_own_lines(neighbour))
    modifiers = "" if place.is_go else "private static " if own.static else "private "
    declaration = place.dialect.statement(modifiers + place.dialect.typed(name, "int"))
    count = place.beside(place.dialect.statement(f"{place.receiver()}{name}++"))
    return [insert(file.lines(neighbour).end, file.indent(neighbour) + declaration), count]


def edit_comment(place: Place) -> list[Replacement]:
    """Rewords the comment on the statement or on its function, or writes one."""
    for node in (place.statement, place.function):
        start = place.file.with_comment(node.span).start
        words = list(re.compile(r"(?<= )[a-z]{4,}(?= )").finditer(place.file.text, start, node.span.start))
        if words and place.random.random() < 0.7:
            return [Replacement(Span(*place.pick(words).span()), place.new_name())]
    return [place.before(f"// Mind the {place.new_name()} here.\n")]


def _used_local(place: Place, type_: str, value: str) -> str:
    name = place.new_name()
    return place.dialect.statement(place.dialect.local(name, type_, value)) + place.dialect.log(name)


EDITS: list[Edit] = [
    change_literal, change_condition, change_argument,
    add_assignment, add_log, add_check, add_call, add_library_call, add_local, add_method, add_field,
    edit_comment,
]  # fmt: skip
