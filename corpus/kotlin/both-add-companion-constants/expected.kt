class Http {
    companion object {
        const val PORT = 80
        const val HOST = "localhost"
        const val RETRIES = 3
    }
}
