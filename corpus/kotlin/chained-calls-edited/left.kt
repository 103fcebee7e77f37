fun names(users: List<String>) = users
    .filter { it.isNotBlank() }
    .map { it.trim() }
    .take(10)
