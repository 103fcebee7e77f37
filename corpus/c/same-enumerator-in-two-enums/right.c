enum colour { RED };

int unused;

enum shape { ROUND, NONE };
