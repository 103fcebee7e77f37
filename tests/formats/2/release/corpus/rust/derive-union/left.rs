#[derive(Debug, Clone, Copy)]
pub struct Id(u32);
