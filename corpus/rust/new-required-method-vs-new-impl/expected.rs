pub trait Shape {
    fn area(&self) -> u32;
<<<<<<< left -- pleach: `Dot` would not implement `sides`
    fn sides(&self) -> u8;
=======
>>>>>>> right
}

pub struct Dot;

<<<<<<< left -- pleach: `Dot` would not implement `sides`
=======
impl Shape for Dot {
    fn area(&self) -> u32 {
        0
    }
}
>>>>>>> right
