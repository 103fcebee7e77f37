fun join(
    vararg first: Int,
    glue: String,
    rest: Int,
) = glue
