"""Refactorings of the statements in one function."""

import re

from outline import Node, Span
from place import Edit, Place, Replacement, insert, negate, require


def extract_variable(place: Place) -> list[Replacement]:
    statement = place.statement
    require(statement.kind in ("simple", "declare", "return", "if"))
    options = [node for node in place.expressions("call", "binary") if node.type and ";" not in node.type]
    node = place.pick(options)
    require(node.span.start != statement.span.start)
    require(statement.kind != "declare" or node.span != statement.parts.get("value"))
    name = place.new_name()
    require("\n" not in place.file[node.span])
    declaration = place.dialect.statement(place.dialect.local(name, node.type, place.file[node.span]))
    return [place.before(declaration), Replacement(node.span, name)]


def extract_method(place: Place) -> list[Replacement]:
    file, dialect = place.file, place.dialect
    run = place.run()
    require(file[run].count("\n") > 1 and not re.search(r"\b(return|defer)\b", file[run]))
    variables = file.named_in(run, "local", "parameter")
    inputs = [v for v in variables if not run.holds(v.at)]
    outputs = [v for v in variables if run.holds(v.at) and not all(map(run.holds, v.uses))]
    require(len(outputs) <= 1 and not any(file.is_written(v, use) for v in inputs for use in v.uses if run.holds(use)))
    name, body, result = place.new_function_name(), place.code(run), ""
    call = f"{place.receiver()}{name}({', '.join(v.name for v in inputs)})"
    for output in outputs:
        result = output.type
        body += dialect.statement(f"return {output.name}")
        call = dialect.local(output.name, result, call)
    head = dialect.signature(file, place.function, name, [dialect.typed(v.name, v.type) for v in inputs], result)
    return [place.rewrite(run, dialect.statement(call)), place.after_function(dialect.block(head, body))]


def inline_variable(place: Place) -> list[Replacement]:
    file = place.file
    symbol = place.pick(file.named_in(place.statement.span, "local"))
    node = require(file.declaration_of(symbol))
    value = require(node.parts.get("value"))
    # A value with effects must not come to be computed twice.
    require(len(symbol.uses) == 1 or not re.search(r"[({]|\bnew\b|\+\+|--", file[value]))
    require(1 <= len(symbol.uses) <= 3 and not any(file.is_written(symbol, use) for use in symbol.uses))
    code = f"({file[value]})" if re.search(r" [-+*/%&|^<>=!?]+ |^\(", file[value]) else file[value]
    return [place.delete(node), *(Replacement(symbol.spelled_at(use), code) for use in symbol.uses)]


def wrap_in_if(place: Place) -> list[Replacement]:
    run = _closed_run(place)
    return [place.rewrite(run, place.dialect.block(place.dialect.head("if", place.condition()), place.code(run)))]


def wrap_in_try(place: Place) -> list[Replacement]:
    """In Go, wraps in a closure that recovers."""
    run = _closed_run(place)
    return [place.rewrite(run, place.dialect.protect(place.code(run)))]


def wrap_in_loop(place: Place) -> list[Replacement]:
    run, name, dialect = _closed_run(place), place.new_name(), place.dialect
    head = dialect.head("for", f"{dialect.local(name, 'int', '0')}; {name} < 3; {name}++")
    return [place.rewrite(run, dialect.block(head, place.code(run)))]


def invert_if(place: Place) -> list[Replacement]:
    file, parts = place.file, place.statement.parts
    otherwise, then = require(parts.get("else")), parts["then"]
    require(file[then].startswith("{") and file[otherwise].startswith("{"))
    condition = Replacement(parts["condition"], negate(file[parts["condition"]]))
    return [condition, Replacement(then, file[otherwise]), Replacement(otherwise, file[then])]


def guard_clause(place: Place) -> list[Replacement]:
    """Turns `if c { A } B`, or `if c { A } else { B }`, at the end of a function or loop, into `if !c { B } A`."""
    file, dialect, statement = place.file, place.dialect, place.statement
    require(statement.kind == "if" and "init" not in statement.parts)
    body, rest = require(file.statements_of(statement.parts["then"])), place.following()
    require(len(rest) <= 1 and all(map(place.leaves, rest)))
    if "else" in statement.parts:
        require(not rest)
        other = require(file.statements_of(statement.parts["else"]))
    else:
        other = rest
    guard = _code(place, other)
    if not other or not place.leaves(other[-1]):
        in_loop = any(loop.parts["body"] == statement.parts["block"] for loop in file.all("loop"))
        require(in_loop or statement.parts["block"] == place.function.parts["body"])
        guard += dialect.statement("continue" if in_loop else "return")
    code = dialect.block(dialect.head("if", negate(file[statement.parts["condition"]])), guard) + _code(place, body)
    last = rest[0] if rest and place.leaves(body[-1]) else statement
    return [place.rewrite(file.lines(Span(statement.span.start, last.span.end)), code)]


def move_statement(place: Place) -> list[Replacement]:
    file, statement = place.file, place.statement
    siblings = file.statements_of(statement.parts["block"])
    index = siblings.index(statement)
    target = place.pick(siblings[max(index - 3, 0) : index] + siblings[index + 1 : index + 4])
    is_up = target.span.start < statement.span.start
    require(not place.leaves(statement if is_up else target))
    lines = file.with_comment(statement.span)
    at = file.with_comment(target.span).start if is_up else file.lines(target.span).end
    return [Replacement(lines, ""), insert(at, file[lines])]


def delete_statement(place: Place) -> list[Replacement]:
    require(place.is_dispensable(place.statement))
    return [place.delete(place.statement)]


def _closed_run(place: Place) -> Span:
    """Statements that declare nothing for those after them."""
    run = place.run()
    require(all(run.holds(use) for symbol in place.file.symbols if run.holds(symbol.at) for use in symbol.uses))
    require(not any(place.leaves(s) and run.covers(s.span) for s in [place.statement, *place.following()]))
    return run


def _code(place: Place, statements: list[Node]) -> str:
    if not statements:
        return ""
    return place.code(place.file.with_comment(Span(statements[0].span.start, statements[-1].span.end)))


EDITS: list[Edit] = [
    extract_variable, extract_method, inline_variable,
    wrap_in_if, wrap_in_try, wrap_in_loop, invert_if, guard_clause,
    move_statement, delete_statement,
]  # fmt: skip
