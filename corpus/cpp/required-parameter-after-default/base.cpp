void draw(int x,
          int y,
          int z);
