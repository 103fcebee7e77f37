image: kit/base:v2
