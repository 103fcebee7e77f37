include("core")
rootProject.name = "shop"
