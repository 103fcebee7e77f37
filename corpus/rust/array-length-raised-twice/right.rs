pub const SIZES: [u8; 4] = [
    1,
    2,
    4,
    8,
];
