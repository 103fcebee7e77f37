pub struct Id(u8);

impl Default for Id {
    fn default() -> Self {
        Id(0)
    }
}

pub fn a() {}

pub fn b() {}
