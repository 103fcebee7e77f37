android {
    defaultConfig {
        minSdk = 21
        targetSdk = 35
    }
}
