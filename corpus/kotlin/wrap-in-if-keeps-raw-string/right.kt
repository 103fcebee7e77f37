fun report(lines: List<String>) {
    println("start")
    val text = """
        Report
          of ${lines.size} lines
    """
    println(text + lines.last())
}
