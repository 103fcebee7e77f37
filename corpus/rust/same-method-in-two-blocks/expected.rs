pub struct Id(u8);

impl Id {
<<<<<<< left -- pleach: `get` would be there twice
    pub fn get(&self) -> u8 {
        self.0
    }
=======
>>>>>>> right
}

pub fn a() {}

pub fn b() {}

impl Id {
<<<<<<< left -- pleach: `get` would be there twice
=======
    pub fn get(&self) -> u16 {
        self.0.into()
    }
>>>>>>> right
}
