#[repr(C)]
pub struct Header {
    pub tag: u8,
    pub size: u32,
}
