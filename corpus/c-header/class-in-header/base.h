class Pen {
public:
    void draw(int x);
};
