a, b, c = row
