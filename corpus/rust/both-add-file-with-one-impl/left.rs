pub struct Cart;

impl Cart {
    pub fn count(&self) -> usize {
        1
    }
}
