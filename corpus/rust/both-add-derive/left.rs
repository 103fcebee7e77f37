#[derive(Debug)]
pub struct Id(u32);
