#[derive(Debug, Clone)]
pub struct Id(u32);
