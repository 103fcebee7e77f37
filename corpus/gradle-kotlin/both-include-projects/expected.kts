rootProject.name = "shop"

include(":web")
include(":app")
include(":billing")
include(":search")
