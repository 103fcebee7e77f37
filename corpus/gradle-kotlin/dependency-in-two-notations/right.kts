dependencies {
    implementation(project(":core"))
    implementation(group = "org.shop", name = "money", version = "2.0")
}
