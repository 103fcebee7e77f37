plugins {
    id("java")
    id("org.example.lint") version "1.2.0"
}

version = "1.0"

repositories {
    mavenCentral()
}

dependencies {
<<<<<<< left -- pleach: both sides added `dependencies.com.squareup.okio:okio`, differently: left has `api("com.squareup.okio:okio:3.9.0")`, right `api("com.squareup.okio:okio:2.10.0")`
    api("com.squareup.okio:okio:3.9.0")
=======
    api("com.squareup.okio:okio:2.10.0")
>>>>>>> right
    implementation("org.slf4j:slf4j-api:2.0.9")
    implementation("com.google.guava:guava:32.0.0-jre")
    implementation(project(":core"))
    testImplementation("junit:junit:4.12")
}
