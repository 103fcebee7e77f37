fun names(users: List<String>) = users
    .filter { it.isNotEmpty() }
    .map { it.trim() }
    .take(10)
