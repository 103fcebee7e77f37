image: "kit/base:v1"
