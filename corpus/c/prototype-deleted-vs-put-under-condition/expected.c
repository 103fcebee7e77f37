int open_chart(void);
<<<<<<< left
=======
#ifdef OLD_API
long wipe_chart(int all);
#endif
>>>>>>> right
int close_chart(void);
