plugins {
    id("java")
    id("org.example.lint") version "1.2.0"
}

version = "1.0"

repositories {
    mavenCentral()
}

dependencies {
    implementation("org.slf4j:slf4j-api:2.0.13")
    implementation("com.google.guava:guava:33.1.0-jre")
    implementation(project(":core"))
    testImplementation("junit:junit:4.12")
}
