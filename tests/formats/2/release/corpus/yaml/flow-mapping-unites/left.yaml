size: {w: 1, h: 2}
