pub struct Id(u8);

impl Id {
    pub fn get(&self) -> u8 {
        self.0
    }
}

pub fn a() {}

pub fn b() {}
