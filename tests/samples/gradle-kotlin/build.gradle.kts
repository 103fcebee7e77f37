import org.gradle.api.tasks.testing.logging.TestLogEvent

plugins {
    `java-library`
    kotlin("jvm") version "2.1.0"
    id("org.example.lint").version("1.2.0").apply(false)
    alias(libs.plugins.docs) apply false
}
apply(plugin = "idea")

val okioVersion: String by project
extra["heap"] = "2g"
java.toolchain.languageVersion = JavaLanguageVersion.of(21)

dependencies {
    api(platform("org.junit:junit-bom:5.10.0"))
    implementation("com.squareup.okio:okio:${okioVersion}")
    runtimeOnly(group = "org.slf4j", name = "slf4j-simple", version = "2.0.9")
    "testImplementation"("org.example:fixtures:1.+:tests@jar") { exclude(module = "asm") }
    constraints { api("org.example:base:[1.0,2.0)") }
    listOf(":api", ":core").forEach { compileOnly(project(it)) }
}

tasks.register<Copy>("report") { include("*.html", "*.css") }
tasks.withType<Test> { testLogging.events(TestLogEvent.FAILED) }
    .configureEach { jvmArgs("-Xmx${extra["heap"]}") }
