fun show(ok: Boolean) {
    if (ok) report("saved", 1)
}
