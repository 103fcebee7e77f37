#define MSG_HELLO 1
#define MSG_DATA 2
#define MSG_ACK 3
