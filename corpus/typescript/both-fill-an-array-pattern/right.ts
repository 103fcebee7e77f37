const [, c] = row;
