android {
    defaultConfig {
<<<<<<< left -- pleach: `versionCode` would be there twice
        versionCode = 7
=======
>>>>>>> right
        minSdk = 21
        targetSdk = 33
<<<<<<< left -- pleach: `versionCode` would be there twice
=======
        versionCode = 8
>>>>>>> right
    }
}
