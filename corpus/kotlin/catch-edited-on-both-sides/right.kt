fun load(): Int = try {
    read()
} catch (e: Exception) {
    if (cache.size > 1 && network.isDown) {
        cache.markReady(reason = e, quietly = true)
    }
    log("failed, using $fallback")
    fallback
}
