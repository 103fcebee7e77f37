fun format(): String = "file"

class Report {
    val size = 1
}
