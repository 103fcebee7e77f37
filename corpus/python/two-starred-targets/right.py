a, b, *c = row
