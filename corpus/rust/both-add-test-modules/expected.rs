pub fn run() {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs() {
        run();
    }

    #[test]
    fn counts() {
        assert_eq!(1 + 1, 2);
    }
}
