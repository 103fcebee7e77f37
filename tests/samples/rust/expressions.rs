async fn run(input: &[u8], (left, _): (u8, u8), mut total: i64) -> Result<(), Error> {
    let texts = (r##"a "# }"##, br"\", c"nul", b'{', '\u{7d}', '\'', "two
lines");
    let numbers = [1_000u32 as f64, 1., 2.5e-3, 0xFFu8.into(), 1.max(2) as f64];
    let [first, .., last] = input else { return Ok(()) };
    let Point { x: 0..=9, ref mut y, .. } = (Point { y, ..Point::<u8>::default() }) else { todo!() };
    (total, _) = (-total * 2, &raw const texts.0.0);

    if let Some(n @ (1 | 2)) = input.first() && *n < LIMIT {
        total <<= 1;
    } else if left == MAX {
        total += if left > 1 { 1 } else { 2 };
    }

    'rows: for row in 0.. {
        while let [b'a'..=b'z', rest @ ..] = &input[row..] {
            continue 'rows;
        }
        let found = 'search: { break 'search loop { break 3 } };
    }

    match shape {
        Shape::Dot | Shape::Line(-1.0) => {}
        Shape::Box { width } if let Some(w) = check(width) => unsafe { draw(w) },
        &<T as Limits>::MAX => return Err(Error::Large { by: 1 }),
        _ => match left { ..5 => (), 5.. => () },
    }

    let fetch = async move |id: u32| -> u8 { load(id).await? };
    let sum = input.iter().map(|&n| n as u64).fold(0, |a, b| { a + b });
    let cells = vec![const { Cell::new(0) }; 4];
    #[cfg(test)]
    println!("{sum:>width$} {}", <Vec<_>>::from(cells).len(), width = 4);
    select! { value = fetch(1) => drop(value), else => {} }
    async { fetch(2).await }.await;
    fn nested() {}
    Ok(())
}
