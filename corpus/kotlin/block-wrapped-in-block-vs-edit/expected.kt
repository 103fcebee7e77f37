fun preview() {
    Provider(Inspection provides true) {
        Theme {
            Card(
                title = "News",
                isSaved = true,
                isRead = false,
            )
        }
    }
}
