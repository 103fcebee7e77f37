# type: ignore that
x = 1
