pub struct Counter {
    count: u32,
}

impl Counter {
    pub fn get(&self) -> u32 {
        self.count
    }

    pub fn idle(&self) {}

    pub fn is_zero(&self) -> bool {
        self.get() == 0
    }
}
