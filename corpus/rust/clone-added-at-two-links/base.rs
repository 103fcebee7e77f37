fn name(ship: &Ship) -> String {
    ship.crew.first.name
}
