pub const SIZES: [u8; 3] = [
    1,
    2,
    4,
];
