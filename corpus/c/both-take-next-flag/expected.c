#define JOB_QUIET 0x1
#define JOB_DETACHED 0x2
<<<<<<< left
#define JOB_SHELL 0x4
=======
#define JOB_RETRY 0x4
>>>>>>> right

#define LOG_TIME 0x1
#define LOG_PID 0x2
#define LOG_HOST 0x4
