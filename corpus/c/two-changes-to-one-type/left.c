unsigned int counter;
