android {
    defaultConfig {
        minSdk = 21
        targetSdk = 33
        versionCode = 8
    }
}
