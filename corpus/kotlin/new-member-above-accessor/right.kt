class Box {
    val size: Int = 3
        get() = field + 1
}
