"""Java classes."""

from .templates import Ambient, Form, Language, Site

METHOD = "${static}int $name() {\n    return $value;\n}"
CLASS = "${static}class $Name {\n    int $other() {\n        return $value;\n    }\n}"
ANONYMOUS = "new IntSupplier() {\n    public int getAsInt() {\n        return $value;\n    }\n}"

LINKS = [
    Form("method", METHOD, "$name()", hoisted=True),
    Form(
        "method",
        "private ${static}int $name(int times) {\n    int result = $value;\n    return result * times;\n}",
        "$name(1)",
        hoisted=True,
    ),
    Form(
        "overload",
        METHOD + "\n--\n${static}int $name(int times) {\n    return times * $name();\n}",
        "$name(1)",
        hoisted=True,
    ),
    Form(
        "constructor",
        "${static}class $Name {\n    final int $other;\n\n    $Name() {\n        $other = $value;\n    }\n}",
        "new $Name().$other",
        hoisted=True,
    ),
    Form("field", "${static}class $Name {\n    int $other = $value;\n}", "new $Name().$other", hoisted=True),
    Form("method of a class", CLASS, "new $Name().$other()", hoisted=True),
    Form("method of an instance", CLASS + "\n--\n${static}final $Name $name = new $Name();", "$name.$other()"),
    Form(
        "inherited method",
        CLASS + "\n--\n${static}class $Other extends $Name {}",
        "new $Other().$other()",
        hoisted=True,
    ),
    Form("lambda", METHOD + "\n--\n${static}final IntSupplier $other = () -> $name();", "$other.getAsInt()"),
    Form("anonymous class", "${static}final IntSupplier $name = " + ANONYMOUS + ";", "$name.getAsInt()"),
    Form(
        "callback",
        METHOD + "\n--\n${static}int $other(IntSupplier action) {\n    return action.getAsInt();\n}",
        "$other(() -> $name())",
        hoisted=True,
    ),
]
STATIC_LINKS = [
    Form("method reference", METHOD, "OptionalInt.empty().orElseGet(Holder::$name)", hoisted=True),
    Form(
        "holder class", "static class $Name {\n    static final int $OTHER = $value;\n}", "$Name.$OTHER", hoisted=True
    ),
    Form(
        "enum",
        "enum $Name {\n    $OTHER;\n\n    int size() {\n        return $value;\n    }\n}",
        "$Name.$OTHER.size()",
        hoisted=True,
    ),
]
INSTANCE_LINKS = [
    Form("method reference", METHOD, "OptionalInt.empty().orElseGet(this::$name)", hoisted=True),
    Form("method of this", METHOD, "this.$name()", hoisted=True),
]

ADDITIONS = [
    Form("constant", "${static}final int $NAME = $value;", "$NAME"),
    Form("field", "${static}int $name = $value;", "$name"),
    Form("boxed field", "${static}final Integer $NAME = $value;", "$NAME"),
    Form("two fields", "${static}int $other = $value;\n--\n${static}int $name = $other * 2;", "$name"),
    Form("two declarators", "${static}int $other = 2, $name = $value;", "$name"),
    Form("array", "${static}final int[] $NAME = {$value, 2};", "$NAME[0]"),
    Form(
        "import",
        "${static}final List<Integer> $NAME = List.of($value);",
        "$NAME.get(0)",
        imports="import java.util.List;",
    ),
    Form("import", "${static}int $name = max($value, 1);", "$name", imports="import static java.lang.Math.max;"),
    Form("initialiser block", "${static}final int $NAME;\n--\n$static{\n    $NAME = $value;\n}", "$NAME"),
    Form(
        "filled map",
        "${static}final Map<String, Integer> $NAME = new java.util.HashMap<>();\n--\n"
        '$static{\n    $NAME.put("$other", $value);\n}',
        '$NAME.get("$other")',
        imports="import java.util.Map;",
    ),
    Form("method", METHOD, "$name()"),
    Form(
        "method and call", "${static}int $other() {\n    return $value;\n}\n--\n${static}int $name = $other();", "$name"
    ),
    Form("lambda", "${static}final IntSupplier $name = () -> $value;", "$name.getAsInt()"),
    Form("anonymous class", "${static}final IntSupplier $name = " + ANONYMOUS + ";", "$name.getAsInt()"),
    Form(
        "subclass and instance",
        "${static}class $Name extends $Other {}\n--\n${static}final $Other $name = new $Name();",
        "$name.size",
        support="${static}class $Other {\n    int size = $value;\n}",
    ),
]
NESTED = [
    Form("class", "static class $Name {\n    static int $other = $value;\n}", "$Name.$other"),
    Form("enum", "enum $Name {\n    $OTHER;\n\n    final int size = $value;\n}", "$Name.$OTHER.size"),
]

AMBIENTS = [
    Ambient("scale * $value", [Form("hides an inherited field", "${static}int scale = $value;", "scale")]),
    Ambient(
        "abs($value)",
        [
            Form("hides an import", "${static}int abs(int number) {\n    return number * $value;\n}", "abs(2)"),
        ],
    ),
]

SHARED = "${static}final Deque<Integer> pending = new ArrayDeque<>(Arrays.asList(2, 3, 4));"
SHARED_USES = ["pending.size()", "pending.getLast()", "pending.removeLast()", "(pending.add(5) ? 1 : 2)"]
FRAME = (
    "$imports\n\nclass Parent {\n    ${static}int scale = 7;\n}\n\npublic class Holder extends Parent {\n$members\n}\n"
)

JAVA = Language(
    "java",
    "Holder.java",
    [
        "import static java.lang.Math.abs;",
        *(f"import java.util.{name};" for name in ("ArrayDeque", "Arrays", "Deque", "OptionalInt")),
        "import java.util.function.IntSupplier;",
    ],
    1,
    [
        Site(
            "static members",
            6,
            FRAME,
            4,
            LINKS + STATIC_LINKS,
            ADDITIONS + NESTED,
            AMBIENTS,
            SHARED,
            SHARED_USES,
            "static ",
            from_outside="Holder.$value",
        ),
        Site(
            "instance members",
            4,
            FRAME,
            4,
            LINKS + INSTANCE_LINKS,
            ADDITIONS,
            AMBIENTS,
            SHARED,
            SHARED_USES,
            from_outside="new Holder().$value",
        ),
    ],
)
