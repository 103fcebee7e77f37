fun join(
    first: Int,
    glue: String,
    rest: Int,
) = glue
