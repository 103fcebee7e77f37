import java.io.File

fun size(file: File) = file.length()

fun round(x: Double) = x.roundToInt()
