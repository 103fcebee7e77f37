"""Refactorings of a declaration, with its uses kept in step."""

import re

from outline import Node, Span, Symbol
from place import Edit, Place, Replacement, insert, require


def rename_local(place: Place) -> list[Replacement]:
    return _rename(place, place.pick(place.file.named_in(place.statement.span, "local")), place.new_name())


def rename_parameter(place: Place) -> list[Replacement]:
    symbol = place.pick(place.file.named_in(place.function.span, "parameter"))
    name = place.new_name()
    return _rename(place, symbol, name) + _rename_in_comment(place, place.function, rf"(?<=@param ){symbol.name}", name)


def rename_method(place: Place) -> list[Replacement]:
    function, symbol = place.private_function()
    name = place.new_function_name()
    return _rename(place, symbol, name) + _rename_in_comment(place, function, rf"(?<=// ){symbol.name}", name)


def rename_field(place: Place) -> list[Replacement]:
    symbol = place.pick([field for field in place.file.named_in(place.statement.span, "field") if field.private])
    name = place.new_name()
    return _rename(place, symbol, name.upper() if symbol.name.isupper() else name)


def add_parameter(place: Place) -> list[Replacement]:
    function, symbol = place.private_function()
    type_ = place.pick(place.dialect.simple_types)
    parameter, argument = place.dialect.typed(place.new_name(), type_), place.dialect.zero(type_)
    lists = [(function.parts["parameters"], parameter)]
    lists += [(call.parts["arguments"], argument) for call in place.file.calls_of(symbol)]
    return [insert(span.end, f", {item}" if place.file[span].strip() else item) for span, item in lists]


def remove_parameter(place: Place) -> list[Replacement]:
    function, symbol = place.private_function()
    parameters = place.file.parameters_of(function)
    removed = place.pick(parameters)
    order = [index for index, parameter in enumerate(parameters) if parameter is not removed]
    return place.delete_uses(require(place.file.symbol_of(removed)).uses) + _arrange(place, function, symbol, order)


def reorder_parameters(place: Place) -> list[Replacement]:
    function, symbol = place.private_function()
    order = list(range(len(place.file.parameters_of(function))))
    index = place.pick(order[1:])
    order[index - 1], order[index] = index, index - 1
    return _arrange(place, function, symbol, order)


def move_member(place: Place) -> list[Replacement]:
    file = place.file
    peers = [
        f for f in file.functions if place.is_go or require(file.symbol_of(f)).owner == place.function_symbol.owner
    ]
    index = peers.index(place.function)
    target = place.pick(peers[max(index - 3, 0) : max(index - 1, 0)] + peers[index + 1 : index + 4])
    text = file[file.with_comment(place.function.span)]
    return [place.delete(place.function), insert(file.lines(target.span).end, "\n" + text)]


def delete_member(place: Place) -> list[Replacement]:
    symbols = [place.function_symbol, *place.file.named_in(place.statement.span, "function", "field")]
    symbol = place.pick([symbol for symbol in symbols if symbol.private])
    return [place.delete(require(place.file.declaration_of(symbol))), *place.delete_uses(symbol.uses)]


def delete_import(place: Place) -> list[Replacement]:
    """Deletes an import's last uses in this function, upon which `Place.apply` drops it, or else an unused import."""
    file = place.file
    node = place.pick(file.all("import"))
    name = place.dialect.imported_name(file[node.span])
    require(name.isidentifier() and name != "_")
    require(name in file[place.function.span] or file.text.count(name) == 1)
    uses = [use.start for use in place.dialect.uses_of_import(name, file.text)]
    require(all(map(place.function.span.holds, uses)))
    return place.delete_uses(uses) or [Replacement(file.lines(node.span), "")]


def make_static(place: Place) -> list[Replacement]:
    function, symbol = place.private_function()
    require(not symbol.static)
    if place.is_go:
        return _method_to_function(place, function, symbol)
    members = place.file.named_in(function.parts["body"], "field", "function")
    require(all(member.static or member is symbol for member in members))
    return [insert(place.file.text.index("private", function.span.start) + len("private"), " static")]


def make_final(place: Place) -> list[Replacement]:
    """Go's library has next to no variable that could be a constant, so there a literal becomes one."""
    file = place.file
    if place.is_go:
        literal, name = place.pick(place.expressions("literal")).span, place.new_name()
        declaration = insert(file.with_comment(place.function.span).start, f"const {name} = {file[literal]}\n\n")
        return [declaration, Replacement(literal, name)]
    symbol = _variable(place)
    node = require(file.declaration_of(symbol))
    require(sum(file.is_written(symbol, use) for use in symbol.uses) <= (symbol.kind == "field"))
    require(not re.search(r"\b(final|volatile)\b", file[node.span]))
    return [insert(require(node.parts.get("type")).start, "final ")]


def change_type(place: Place) -> list[Replacement]:
    file = place.file
    symbol = _variable(place)
    node = require(file.declaration_of(symbol))
    new = require(place.dialect.other_types.get(symbol.type))
    function = require(file.symbol_of(require(file.function_at(node.span)))) if symbol.kind == "parameter" else None
    require(function is None or function.private)
    changes = [Replacement(node.parts["type"], new)] if "type" in node.parts else []
    if not place.is_go:
        return changes

    # Go converts nothing by itself, so values are converted on their way in and out.
    converted = [(node.parts["value"], new)] if "value" in node.parts else []
    if function:
        index = file.parameters_of(require(file.declaration_of(function))).index(node)
        converted += [(span, new) for call in file.calls_of(function) for span in call.arguments[index : index + 1]]
    for use in symbol.uses:
        if not file.is_written(symbol, use):
            selector = require(re.search(r"[\w.]*$", file.text[max(use - 80, 0) : use]))[0]
            converted.append((Span(use - len(selector), use + len(symbol.name)), symbol.type))
    return changes + [Replacement(span, f"{type_}({file[span]})") for span, type_ in converted]


def add_result(place: Place) -> list[Replacement]:
    """A Java method comes to return whether it succeeded, and a Go function to return an error."""
    file = place.file
    function, symbol = place.private_function()
    require(not symbol.type or place.is_go and not symbol.type.endswith("error"))
    value = "nil" if place.is_go else "true"
    changes = [
        insert(node.parts["value"].end, ", nil") if "value" in node.parts else insert(node.span.start + 6, f" {value}")
        for node in file.returns_of(function)
    ]
    if symbol.type:
        changes.append(Replacement(function.parts["result"], f"({symbol.type.replace(';', ', ')}, error)"))
        for call in file.calls_of(symbol):
            if assignment := re.search(r" :?= $", file.text[call.span.start - 4 : call.span.start]):
                changes.append(insert(call.span.start - len(assignment[0]), ", _"))
            else:
                require(file.has_own_lines(call.span))
        return changes
    body = function.parts["body"]
    last = require(file.statements_of(body))[-1]
    if not place.leaves(last):
        changes.append(
            insert(file.lines(last.span).end, file.indent(last.span) + place.dialect.statement(f"return {value}"))
        )
    return [*changes, insert(body.start, "error ") if place.is_go else Replacement(function.parts["result"], "boolean")]


def _variable(place: Place) -> Symbol:
    symbols = place.file.named_in(place.statement.span, "local", "parameter", "field")
    return place.pick([symbol for symbol in symbols if symbol.private])


def _rename(place: Place, symbol: Symbol, name: str) -> list[Replacement]:
    require(symbol.name != "_")
    return [Replacement(symbol.spelled_at(at), name) for at in sorted({symbol.at, *symbol.uses})]


def _rename_in_comment(place: Place, function: Node, pattern: str, name: str) -> list[Replacement]:
    start = place.file.with_comment(function.span).start
    mentions = re.compile(pattern + r"\b").finditer(place.file.text, start, function.span.start)
    return [Replacement(Span(*mention.span()), name) for mention in mentions]


def _arrange(place: Place, function: Node, symbol: Symbol, order: list[int]) -> list[Replacement]:
    """Keeps the parameters with these indices, in this order, and likewise the arguments of each call."""
    file = place.file
    parameters = file.parameters_of(function)

    def arranged(items: list[Span]) -> Replacement:
        require(len(items) == len(parameters))
        gaps = ["", *(file[Span(first.end, second.start)] for first, second in zip(items, items[1:]))]
        text = "".join(gap + file[items[index]] for gap, index in zip(gaps, order))
        return Replacement(Span(items[0].start, items[-1].end), text)

    calls = [arranged(call.arguments) for call in file.calls_of(symbol)]
    spans = [parameter.span for parameter in parameters]
    if len(set(spans)) == len(spans):
        return [arranged(spans), *calls]
    # In Go's `a, b int`, neighbours share a type.
    names, types = ([file[parameters[index].parts[part]] for index in order] for part in ("name", "type"))
    items = [name if own == after else f"{name} {own}" for name, own, after in zip(names, types, [*types[1:], ""])]
    return [Replacement(function.parts["parameters"], ", ".join(items)), *calls]


def _method_to_function(place: Place, function: Node, symbol: Symbol) -> list[Replacement]:
    file = place.file

    def prepend(items: Span, item: str) -> Replacement:
        return insert(items.start, f"{item}, " if file[items] else item)

    receiver = function.parts["receiver"]
    changes = [
        Replacement(Span(receiver.start, symbol.at), ""),
        prepend(function.parts["parameters"], file[receiver][1:-1]),
    ]
    for call in file.calls_of(symbol):
        callee = call.parts["callee"]
        changes += [Replacement(callee, symbol.name), prepend(call.parts["arguments"], file[callee].rsplit(".", 1)[0])]
    return changes


EDITS: list[Edit] = [
    rename_local, rename_parameter, rename_method, rename_field,
    add_parameter, remove_parameter, reorder_parameters,
    move_member, delete_member, delete_import,
    make_static, make_final, change_type, add_result,
]  # fmt: skip
