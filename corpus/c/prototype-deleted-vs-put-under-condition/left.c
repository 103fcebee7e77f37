int open_chart(void);
int close_chart(void);
