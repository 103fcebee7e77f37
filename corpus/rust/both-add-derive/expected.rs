#[derive(Clone, Debug)]
pub struct Id(u32);
