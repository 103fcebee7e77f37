fun save(ok: Boolean) {
    if (ok) {
        log("saved")
    } else {
        log("failed")
    }
}
