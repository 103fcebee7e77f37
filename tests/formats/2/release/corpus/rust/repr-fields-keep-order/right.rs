#[repr(C)]
pub struct Header {
    pub tag: u8,
    pub flags: u16,
}
