class Pen {
public:
    void draw(int x);
    void draw(double x);
};
