pub enum Level {
    Low,
<<<<<<< left
    High,
=======
    Off,
>>>>>>> right
}
