int note(const char *format,
<<<<<<< left
         int level, ...);
=======
         int level, int flags);
>>>>>>> right
