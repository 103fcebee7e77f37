fun save(ok: Boolean) {
    if (ok) {
        log("saved")
        commit()
    } else {
        log("failed")
    }
}
