#[repr(C)]
pub struct Header {
    pub tag: u8,
}
