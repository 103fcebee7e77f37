fun join(
    first: Int,
    glue: String,
    vararg rest: Int,
) = glue
