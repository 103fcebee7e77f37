pub trait Shape {
    fn area(&self) -> u32;
}

pub struct Dot;

impl Shape for Dot {
    fn area(&self) -> u32 {
        0
    }
}
