pluginManagement {
    repositories { gradlePluginPortal(); mavenCentral() }
    plugins { id("org.example.lint") version providers.gradleProperty("lint").get() }
}

rootProject.name = "shop"
includeBuild("tools")
include(
    ":app",
    ":core",
)
if (file("local").exists()) {
    include(":local")
}
