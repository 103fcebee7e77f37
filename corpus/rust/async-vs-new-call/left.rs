async fn scale(n: u32) -> u32 {
    n * 2
}

pub async fn first() -> u32 {
    scale(1).await
}

pub fn last() {}
