fn name(ship: &Ship) -> String {
    ship.crew.clone().first.name
}
