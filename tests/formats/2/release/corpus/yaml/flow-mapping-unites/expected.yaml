size: {w: 1, h: 2, d: 3}
