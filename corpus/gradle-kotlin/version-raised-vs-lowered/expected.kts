plugins {
    id("java")
    id("org.example.lint") version "1.2.0"
}

version = "1.0"

repositories {
    mavenCentral()
}

dependencies {
    implementation("org.slf4j:slf4j-api:2.0.9")
<<<<<<< left
    implementation("com.google.guava:guava:33.1.0-jre")
=======
    implementation("com.google.guava:guava:31.1-jre")
>>>>>>> right
    implementation(project(":core"))
    testImplementation("junit:junit:4.12")
}
