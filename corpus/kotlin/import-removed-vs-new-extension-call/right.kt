import java.io.File
import kotlin.math.roundToInt

fun size(file: File) = file.length()

fun round(x: Double) = x.roundToInt()
