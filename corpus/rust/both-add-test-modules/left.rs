pub fn run() {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs() {
        run();
    }
}
