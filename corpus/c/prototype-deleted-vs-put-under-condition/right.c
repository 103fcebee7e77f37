int open_chart(void);
#ifdef OLD_API
long wipe_chart(int all);
#endif
int close_chart(void);
