@file:JvmName("Shapes")
@file:Suppress("unused", "NOTHING_TO_INLINE")

package org.example.shapes

import java.io.File as Document
import kotlin.math.*

/* A comment /* within a comment */ goes on. */
typealias Handler<T> = suspend T.(reason: String?) -> Unit

sealed interface Shape { val area: Double }
data object Empty : Shape { override val area get() = 0.0 }
@JvmInline value class Metres(val value: Double)
fun interface Visitor<in T, out R> where T : Shape { fun visit(shape: T): R }
annotation class Tagged(vararg val tags: String, val levels: IntArray = [1, 2,])

enum class Corner(val degrees: Int) : Runnable {
    SHARP(30) { override fun run() = Unit },
    @Deprecated("too blunt") WIDE(150),
    ;

    override fun run() {}
}

open class Square @JvmOverloads internal constructor(
    @get:JvmName("edge") val side: Double,
    names: List<String> = emptyList(),
) : Shape,
    List<String> by names {
    constructor() : this(1.0)

    init { require(side > 0) }

    override val area by lazy { side.pow(2) }
    var label: String? = null
        private set(value) { field = value?.trim() }
    val corners: List<Corner>
        field = mutableListOf()

    companion object Factory { const val SIDES = 4; fun unit() = Square() }
}

val <T> List<T>.middle: T get() = this[size / 2]
inline infix fun <reified T : Any> (() -> T)?.orElse(crossinline other: () -> T): T = this?.invoke() ?: other()
fun <T> `must not be null`(value: T): T & Any = value!!

context(file: Document)
fun describe(block: context(Document) () -> String) = file.name + block()
