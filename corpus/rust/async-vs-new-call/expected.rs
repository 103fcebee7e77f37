async fn scale(n: u32) -> u32 {
    n * 2
}

pub async fn first() -> u32 {
    scale(1).await
}

pub fn last() {}

pub fn more() -> u32 {
<<<<<<< left -- pleach: left changed the declaration of `scale`, right added a use of it
=======
    scale(5)
>>>>>>> right
}
