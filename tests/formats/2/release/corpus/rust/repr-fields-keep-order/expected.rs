#[repr(C)]
pub struct Header {
    pub tag: u8,
<<<<<<< left
    pub size: u32,
=======
    pub flags: u16,
>>>>>>> right
}
