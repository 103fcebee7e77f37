tea: 1
café: 3
