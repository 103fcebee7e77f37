pub struct Cart;

impl Cart {
    pub fn is_empty(&self) -> bool {
        false
    }
}
