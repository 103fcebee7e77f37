include(":app", ":billing")
