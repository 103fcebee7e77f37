pub const SIZES: [u8; 4] = [
    0,
    1,
    2,
    4,
];
