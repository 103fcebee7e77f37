val okioVersion = "3.9.0"

version = "1.0"

dependencies {
    api("a.b:one:1.0")
<<<<<<< left -- pleach: `okio` is now `okioVersion`
=======
    api("com.squareup.okio:okio:$okio")
>>>>>>> right
}
