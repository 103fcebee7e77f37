pub struct Cart;

impl Cart {
    pub fn count(&self) -> usize {
        1
    }

    pub fn is_empty(&self) -> bool {
        false
    }
}
