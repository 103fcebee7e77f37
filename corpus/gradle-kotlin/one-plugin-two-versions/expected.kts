plugins {
<<<<<<< left -- pleach: both sides added `org.example.docs`, differently: left has `…"org.example.docs") version "0.4"`, right `…"org.example.docs") version "1.1"`
    id("org.example.docs") version "0.4"
=======
    id("org.example.docs") version "1.1"
>>>>>>> right
    id("java")
    id("org.example.lint") version "1.2.0"
}

version = "1.0"

repositories {
    mavenCentral()
}

dependencies {
    implementation("org.slf4j:slf4j-api:2.0.9")
    implementation("com.google.guava:guava:32.0.0-jre")
    implementation(project(":core"))
    testImplementation("junit:junit:4.12")
}
