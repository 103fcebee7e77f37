@on("up")
def _(event):
    rise()
a = 1
b = 2
