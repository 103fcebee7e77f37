from kit import draw
from kit import trace
from kit import wipe

draw()
