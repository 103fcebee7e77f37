fun save(ok: Boolean) {
<<<<<<< left
    if (!ok) {
        log("failed")
    } else {
        log("saved")
=======
    if (ok) {
        log("saved")
        commit()
    } else {
        log("failed")
>>>>>>> right
    }
}
