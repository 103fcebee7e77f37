rootProject.name = "shop"

include(":web")
include(":app")
include(":search")
