fun format(): String = "file"

class Report {
    val size = 1

    fun title(): String = format()
}
