dependencies {
    implementation(project(":core"))
    implementation("org.shop:money:1.2")
}
