#define MSG_HELLO 1
#define MSG_DATA 2
#define MSG_ACK 3
<<<<<<< left -- pleach: `4` would stand twice where all values were distinct
#define MSG_PING 4
=======
#define MSG_CLOSE 4
>>>>>>> right
