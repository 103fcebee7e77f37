int open_chart(void);
int wipe_chart(int all);
int close_chart(void);
