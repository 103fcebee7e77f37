pub trait Shape {
    fn area(&self) -> u32;
}

pub struct Dot;
