pub trait Shape {
    fn area(&self) -> u32;
    fn sides(&self) -> u8;
}

pub struct Dot;
