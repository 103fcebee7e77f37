fun names(users: List<String>) = users
    .filter { it.isNotBlank() }
    .map { it.trim().lowercase() }
    .take(10)
