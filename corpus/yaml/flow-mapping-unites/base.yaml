size: {w: 1}
