use a::b;

fn a() {
    1;
}

fn c() {
    2;
}
