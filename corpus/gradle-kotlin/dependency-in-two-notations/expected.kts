dependencies {
    implementation(project(":core"))
<<<<<<< left
    implementation("org.shop:money:1.2")
=======
    implementation(group = "org.shop", name = "money", version = "2.0")
>>>>>>> right
}
