fun format(): String = "file"

class Report {
    val size = 1

    fun format(): String = "member"

<<<<<<< left -- pleach: left redefined `format`, right added a use of it
=======
    fun title(): String = format()
>>>>>>> right
}
