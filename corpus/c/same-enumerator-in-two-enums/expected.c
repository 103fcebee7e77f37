<<<<<<< left -- pleach: `NONE` would be declared twice
enum colour { RED, NONE };
=======
enum colour { RED };
>>>>>>> right

int unused;

<<<<<<< left -- pleach: `NONE` would be declared twice
enum shape { ROUND };
=======
enum shape { ROUND, NONE };
>>>>>>> right
