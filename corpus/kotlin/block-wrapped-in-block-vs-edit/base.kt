fun preview() {
    Theme {
        Card(
            title = "News",
            isSaved = true,
        )
    }
}
