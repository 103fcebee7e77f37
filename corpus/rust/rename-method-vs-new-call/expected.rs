pub struct Counter {
    count: u32,
}

impl Counter {
    pub fn value(&self) -> u32 {
        self.count
    }

    pub fn idle(&self) {}

    pub fn is_zero(&self) -> bool {
<<<<<<< left -- pleach: `get` is now `value`
=======
        self.get() == 0
>>>>>>> right
    }
}
