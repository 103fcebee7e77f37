include(":app", ":search")
