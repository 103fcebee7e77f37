pluginManagement {
    includeBuild("logic")
}
include("core")
rootProject.name = "shop"
