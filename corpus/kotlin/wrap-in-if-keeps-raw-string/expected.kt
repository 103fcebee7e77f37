fun report(lines: List<String>) {
    println("start")
    if (lines.isNotEmpty()) {
        val text = """
        Report
          of ${lines.size} lines
    """
        println(text + lines.last())
    }
}
