pub struct Id(u8);

pub fn a() {}

pub fn b() {}

impl Id {
    pub fn get(&self) -> u16 {
        self.0.into()
    }
}
