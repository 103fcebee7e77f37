const [a, , c] = row;
