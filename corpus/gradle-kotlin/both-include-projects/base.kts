rootProject.name = "shop"

include(":web")
include(":app")
