plugins {
    id("java")
    id("org.example.lint") version "1.2.0"
}

version = "1.0"

repositories {
    mavenCentral()
}

dependencies {
<<<<<<< left -- pleach: both sides added `dependencies.a.b:one`, differently: left has `…b", name = "one", version = "1.0")`, right `…b", name = "one", version = "2.0")`
    api(group = "a.b", name = "one", version = "1.0")
=======
    api(group = "a.b", name = "one", version = "2.0")
>>>>>>> right
    implementation("org.slf4j:slf4j-api:2.0.9")
    implementation("com.google.guava:guava:32.0.0-jre")
    implementation(project(":core"))
    testImplementation("junit:junit:4.12")
}
