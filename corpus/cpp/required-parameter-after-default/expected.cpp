void draw(int x,
<<<<<<< left -- pleach: this would not parse
          int y = 0,
          int z = 0);
=======
          int y,
          int z, int colour);
>>>>>>> right
