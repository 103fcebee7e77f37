const [, , c] = row;
