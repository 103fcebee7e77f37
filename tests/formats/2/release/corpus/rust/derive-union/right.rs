#[derive(Debug, Clone, Default)]
pub struct Id(u32);
