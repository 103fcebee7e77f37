enum colour { RED, NONE };

int unused;

enum shape { ROUND };
