pub struct Counter {
    total: u32,
}

impl Counter {
    pub fn get(&self) -> u32 {
        self.total
    }

    pub fn idle(&self) {}

    pub fn is_zero(&self) -> bool {
<<<<<<< left -- pleach: `count` is now `total`
=======
        self.count == 0
>>>>>>> right
    }
}
