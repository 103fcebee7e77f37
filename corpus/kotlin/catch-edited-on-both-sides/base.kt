fun load(): Int = try {
    read()
} catch (e: Exception) {
    log("failed, using $fallback")
    fallback
}
