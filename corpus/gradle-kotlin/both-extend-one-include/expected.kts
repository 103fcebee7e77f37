include(":app", ":billing", ":search")
