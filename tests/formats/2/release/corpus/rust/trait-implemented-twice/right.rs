pub struct Id(u8);

pub fn a() {}

pub fn b() {}

impl Default for Id {
    fn default() -> Self {
        Id(1)
    }
}
