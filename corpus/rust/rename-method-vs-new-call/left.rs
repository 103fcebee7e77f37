pub struct Counter {
    count: u32,
}

impl Counter {
    pub fn value(&self) -> u32 {
        self.count
    }

    pub fn idle(&self) {}
}
