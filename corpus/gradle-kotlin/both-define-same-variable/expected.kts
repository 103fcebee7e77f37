plugins {
    id("java")
    id("org.example.lint") version "1.2.0"
}

version = "1.0"
<<<<<<< left -- pleach: both sides added `val target = 17`, differently: left has `val target = 17`, right `val target = 21`
val target = 17
=======
val target = 21
>>>>>>> right

repositories {
    mavenCentral()
}

dependencies {
    implementation("org.slf4j:slf4j-api:2.0.9")
    implementation("com.google.guava:guava:32.0.0-jre")
    implementation(project(":core"))
    testImplementation("junit:junit:4.12")
}
