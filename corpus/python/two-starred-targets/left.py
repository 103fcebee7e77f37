*a, b, c = row
