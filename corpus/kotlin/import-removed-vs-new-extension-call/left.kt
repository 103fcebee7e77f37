import java.io.File

fun size(file: File) = file.length()
