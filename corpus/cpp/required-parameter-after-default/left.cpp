void draw(int x,
          int y = 0,
          int z = 0);
