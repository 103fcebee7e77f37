class Http {
    companion object {
        const val PORT = 80
    }
}
