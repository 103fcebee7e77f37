int note(const char *format,
         int level);
