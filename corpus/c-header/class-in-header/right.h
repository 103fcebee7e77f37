class Pen {
public:
    void draw(int x);
    void draw(const char *text);
};
