plugins {
    jacoco
<<<<<<< left
    `java-library`
=======
    id("java-library")
>>>>>>> right
}
