tea: 1
