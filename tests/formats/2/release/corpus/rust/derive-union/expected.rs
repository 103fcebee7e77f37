#[derive(Debug, Clone, Copy, Default)]
pub struct Id(u32);
