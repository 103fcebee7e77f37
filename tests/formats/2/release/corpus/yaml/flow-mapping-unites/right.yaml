size: {w: 1, d: 3}
