fun save(ok: Boolean) {
    if (!ok) {
        log("failed")
    } else {
        log("saved")
    }
}
