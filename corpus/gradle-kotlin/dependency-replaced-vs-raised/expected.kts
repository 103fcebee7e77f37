plugins {
    id("java")
    id("org.example.lint") version "1.2.0"
}

version = "1.0"

repositories {
    mavenCentral()
}

dependencies {
<<<<<<< left
    implementation("org.slf4j:slf4j-simple:2.0.9")
=======
    implementation("org.slf4j:slf4j-api:2.0.13")
>>>>>>> right
    implementation("com.google.guava:guava:32.0.0-jre")
    implementation(project(":core"))
    testImplementation("junit:junit:4.12")
}
