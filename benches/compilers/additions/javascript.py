"""JavaScript modules."""

from .templates import Ambient, Form, Language, Site

RETURN = "{\n  return $value;\n}"
FUNCTION = "function $name() " + RETURN
INSTANCE = "\n--\nconst $name = new $Name();"


def _class(heading: str, statement: str = "return $value;") -> str:
    return f"class $Name {{\n  {heading} {{\n    {statement}\n  }}\n}}"


LINKS = [
    Form("function", FUNCTION, "$name()", hoisted=True),
    Form(
        "function",
        "export function $name(times) {\n  const result = $value;\n  return result * times;\n}",
        "$name(1)",
        hoisted=True,
    ),
    Form("arrow function", "const $name = () => $value;", "$name()"),
    Form("constructor", _class("constructor()", "this.$other = $value;"), "new $Name().$other"),
    Form("field", "class $Name {\n  $other = $value;\n}", "new $Name().$other"),
    Form("method", _class("$other()"), "new $Name().$other()"),
    Form("method of an instance", _class("$other()") + INSTANCE, "$name.$other()"),
    Form("inherited method", _class("$other()") + "\n--\nclass $Other extends $Name {}", "new $Other().$other()"),
    Form("static method", _class("static $other()"), "$Name.$other()"),
    Form("getter", _class("get $other()") + INSTANCE, "$name.$other"),
    Form("operator", _class("valueOf()") + INSTANCE, "Number($name)"),
    Form("method of an object", "const $name = {\n  $other() {\n    return $value;\n  },\n};", "$name.$other()"),
    Form(
        "callback", FUNCTION + "\n--\nfunction $other(action) {\n  return action();\n}", "$other($name)", hoisted=True
    ),
    Form("callback of a builtin", FUNCTION, "[1].map($name)[0]", hoisted=True),
    Form("table", FUNCTION + "\n--\nconst $OTHER = { $name };", '$OTHER["$name"]()'),
    Form("default argument", "function $name($other = $value) {\n  return $other;\n}", "$name()", hoisted=True),
    Form("generator", "function* $name() {\n  yield $value;\n}", "$name().next().value", hoisted=True),
]

ADDITIONS = [
    Form("constant", "const $NAME = $value;", "$NAME"),
    Form("exported constant", "export const $name = $value;", "$name"),
    Form("let", "let $name = $value;", "$name"),
    Form("var", "var $name = $value;", "$name"),
    Form("two constants", "const $OTHER = $value;\n--\nconst $NAME = $OTHER * 2;", "$NAME"),
    Form("destructuring", "const [$name, $other] = [$value, 2];", "$name"),
    Form("object", "const $name = {\n  $other: $value,\n};", "$name.$other"),
    Form("callback", "const $name = [1, 2].map((item) => item * $value);", "$name[0]"),
    Form("function called at once", "const $name = (() => $value)();", "$name"),
    Form("await", "const $name = await Promise.resolve($value);", "$name"),
    Form("import", "const $name = sep.length * $value;", "$name", imports='import { sep } from "node:path";'),
    Form("import", "const $name = os.EOL.length * $value;", "$name", imports='import os from "node:os";'),
    Form("function", FUNCTION, "$name()"),
    Form("exported function", "export " + FUNCTION, "$name()"),
    Form("arrow function", "const $name = () => $value;", "$name()"),
    Form("function and call", "function $other() " + RETURN + "\n--\nconst $name = $other();", "$name"),
    Form("default argument", "function $name($other = $value) {\n  return $other;\n}", "$name()"),
    Form("class with a method", _class("$other()"), "new $Name().$other()"),
    Form("class with a field", "class $Name {\n  $other = $value;\n}", "new $Name().$other"),
    Form("class with a static field", "class $Name {\n  static $other = $value;\n}", "$Name.$other"),
    Form("class with a static block", _class("static", "this.$other = $value;"), "$Name.$other"),
    Form(
        "subclass", "class $Name extends $Other {\n  static size = $value;\n}", "$Name.size", support="class $Other {}"
    ),
    Form(
        "mixin",
        "class $Name extends $other() {}",
        "$Name.size",
        support="function $other() {\n  return class {\n    static size = $value;\n  };\n}",
    ),
    Form(
        "wrapped function",
        "const $name = $other(function () {});",
        "$name.size",
        support="function $other(action) {\n  action.size = $value;\n  return action;\n}",
    ),
]

MEMBER_LINKS = [
    Form("method", "$static$name() " + RETURN, "this.$name()", hoisted=True),
    Form("private method", "$static#$name() " + RETURN, "this.#$name()", hoisted=True),
    Form("getter", "${static}get $name() " + RETURN, "this.$name", hoisted=True),
    Form("arrow function", "$static$name = () => $value;", "this.$name()"),
    Form("callback", "$static$name() " + RETURN, "[1].map(this.$name, this)[0]", hoisted=True),
    Form("bound method", "$static$name() " + RETURN + "\n--\n$static$other = this.$name.bind(this);", "this.$other()"),
]

MEMBERS = [
    Form("field", "$static$name = $value;", "$name"),
    Form("two fields", "$static$other = $value;\n--\n$static$name = this.$other * 2;", "$name"),
    Form("object field", "$static$name = {\n  $other: $value,\n};", "$name.$other"),
    Form("private field", "$static#$other = $value;\n--\n${static}get $name() {\n  return this.#$other;\n}", "$name"),
    Form("arrow function", "$static$name = () => $value;", "$name()"),
    Form("method", "$static$name() " + RETURN, "$name()"),
    Form("getter", "${static}get $name() " + RETURN, "$name"),
    Form("import", "$static$name = sep.length * $value;", "$name", imports='import { sep } from "node:path";'),
]
STATIC_BLOCK = Form("static block", "static {\n  this.$name = $value;\n}", "$name")

AMBIENTS = [
    Ambient(
        "parseInt($value)",
        [
            Form("hides a global", "function parseInt(text) " + RETURN, "parseInt()"),
            Form("hides a global", "const parseInt = () => $value;", "parseInt()"),
        ],
    ),
    Ambient("scale * $value", [Form("declares a var again", "var scale = $value;", "scale")]),
]
INHERITED = [Ambient("this.scale * $value", [Form("hides an inherited field", "${static}scale = $value;", "scale")])]

SHARED_USES = ["pending.length", "pending.at(-1)", "pending.pop()", "pending.push(5)", "pending.indexOf(4)"]
MEMBER_USES = [f"this.{use}" for use in SHARED_USES]
CLASS = "$imports\n\nclass Parent {\n  ${static}scale = 7;\n}\n\nexport class Holder extends Parent {\n$members\n}\n"

JAVASCRIPT = Language(
    "javascript",
    "program.js",
    ['import assert from "node:assert";', 'import util from "node:util";'],
    1,
    [
        Site(
            "module",
            6,
            "$imports\n\nvar scale = 7;\n\n$members\n",
            0,
            LINKS,
            ADDITIONS,
            AMBIENTS,
            "const pending = [2, 3, 4];",
            SHARED_USES,
        ),
        Site(
            "static members",
            2,
            CLASS,
            2,
            MEMBER_LINKS,
            [*MEMBERS, STATIC_BLOCK],
            INHERITED,
            "static pending = [2, 3, 4];",
            MEMBER_USES,
            "static ",
            "this.$value",
            "Holder.$value",
        ),
        Site(
            "instance members",
            2,
            CLASS,
            2,
            MEMBER_LINKS,
            MEMBERS,
            INHERITED,
            "pending = [2, 3, 4];",
            MEMBER_USES,
            "",
            "this.$value",
            "new Holder().$value",
        ),
    ],
)
