fun show(view: View?) {
    view!!.draw(1, 2)
}
