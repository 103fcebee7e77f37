use a::b;

fn a() {
    1;
}

fn c() {
<<<<<<< left -- pleach: left renamed or removed `open`, right added a use of it
    2;
=======
    open();
>>>>>>> right
}
