struct head { char tag; int size; };
struct wire { char tag; int size; };
