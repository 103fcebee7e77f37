#!/usr/bin/env kotlin

val (first, _) = 1 to 0xFF_FF; var total = 1.5e-3f
val text = "$first costs \$${total + "${'"'}".length}, or 5 $"
val schema = $$"""{ "$id": "$${text.length}" }"""
val quoted = """"$text" ${listOf(1).map { "}" }}""""

fun classify(value: Any?): String = when (val it = value) {
    null, 0 -> "nothing"
    is String if it.isEmpty() -> "empty"
    in 1..<10, !is Number -> if (first > 0) "small" else "odd"
    else -> throw IllegalStateException()
}

rows@ for ((index, row) in listOf(arrayOf(1)).withIndex()) {
    do total++ while (total < index)
    while (row[0]-- > 0) if (index !in 0..2) continue@rows else break
    row.forEach inner@{ cell: Int -> if (cell < 0) return@inner }
}

val sum = (first
    + total
    - 1)
val longest = listOf<String>(*arrayOf(text), schema)
    // A comment does not end the chain.
    .maxByOrNull(String::length)
    ?.let { it as? CharSequence }
    ?: ""
val task = object : Runnable { override fun run() = println(List::class) }
val twice = fun Int.(): Int = this * 2
try { task.run() } catch (_: Exception) { total = -total } finally { println(message = sum) }
