pub struct Counter {
    total: u32,
}

impl Counter {
    pub fn get(&self) -> u32 {
        self.total
    }

    pub fn idle(&self) {}
}
