from kit import draw
from kit import fill
from kit import wipe

draw()
