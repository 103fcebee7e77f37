android {
    defaultConfig {
        versionCode = 7
        minSdk = 21
        targetSdk = 33
    }
}
