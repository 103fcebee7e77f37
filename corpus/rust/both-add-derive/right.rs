#[derive(Clone)]
pub struct Id(u32);
