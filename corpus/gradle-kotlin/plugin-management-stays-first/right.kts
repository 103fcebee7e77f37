pluginManagement {
    includeBuild("logic")
}
rootProject.name = "shop"
