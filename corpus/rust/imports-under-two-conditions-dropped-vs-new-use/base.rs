use a::b;
#[cfg(unix)]
use unix::open;
#[cfg(windows)]
use windows::open;

fn a() {
    open();
}

fn c() {
    2;
}
