a = 1
b = 2
@on("down")
def _(event):
    fall()
