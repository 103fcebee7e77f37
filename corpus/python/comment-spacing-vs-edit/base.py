# type : ignore this
x = 1
